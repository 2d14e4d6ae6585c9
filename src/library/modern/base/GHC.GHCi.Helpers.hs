module GHC.GHCi.Helpers (
  disableBuffering,
  evalWrapper,
  flushAll,
  ) where
disableBuffering :: IO ()
evalWrapper :: forall a. String -> [String] -> IO a -> IO a
flushAll :: IO ()
