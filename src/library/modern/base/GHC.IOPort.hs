module GHC.IOPort (
  doubleReadException,
  newEmptyIOPort,
  newIOPort,
  readIOPort,
  writeIOPort,
  IOPort (IOPort),
  ) where
type role IOPort representational; data IOPort a = IOPort (GHC.Prim.IOPort# GHC.Prim.RealWorld a)	-- IOPort IOPort
data IOPortException = IOPortException	-- IOPortException IOPortException
doubleReadException :: GHC.Exception.Type.SomeException
newEmptyIOPort :: forall a. IO (IOPort a)
newIOPort :: forall a. a -> IO (IOPort a)
readIOPort :: forall a. IOPort a -> IO a
writeIOPort :: forall a. IOPort a -> a -> IO Bool
instance forall a. Eq (IOPort a)	--; Eq IOPort
instance GHC.Exception.Type.Exception IOPortException	--; Exception IOPortException
instance Show IOPortException	--; Show IOPortException
