module System.Timeout (
  timeout,
  Timeout,
  ) where
newtype Timeout = Timeout Data.Unique.Unique	-- Timeout Timeout
timeout :: forall a. Int -> IO a -> IO (Maybe a)
instance Eq Timeout	--; Eq Timeout
instance GHC.Exception.Type.Exception Timeout	--; Exception Timeout
instance Show Timeout	--; Show Timeout
