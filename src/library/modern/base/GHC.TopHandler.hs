module GHC.TopHandler (
  GHC.Conc.Sync.reportError,
  GHC.Conc.Sync.reportStackOverflow,
  flushStdHandles,
  runIO,
  runIOFastExit,
  runMainIO,
  runNonIO,
  topHandler,
  topHandlerFastExit,
  ) where
flushStdHandles :: IO ()
runIO :: forall a. IO a -> IO a
runIOFastExit :: forall a. IO a -> IO a
runMainIO :: forall a. IO a -> IO a
runNonIO :: forall a. a -> IO a
topHandler :: forall a. GHC.Exception.Type.SomeException -> IO a
topHandlerFastExit :: forall a. GHC.Exception.Type.SomeException -> IO a
