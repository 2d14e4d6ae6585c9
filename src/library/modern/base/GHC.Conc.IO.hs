module GHC.Conc.IO (
  closeFdWith,
  ensureIOManagerIsRunning,
  interruptIOManager,
  ioManagerCapabilitiesChanged,
  registerDelay,
  threadDelay,
  threadWaitRead,
  threadWaitReadSTM,
  threadWaitWrite,
  threadWaitWriteSTM,
  ) where
closeFdWith :: (System.Posix.Types.Fd -> IO ()) -> System.Posix.Types.Fd -> IO ()
ensureIOManagerIsRunning :: IO ()
interruptIOManager :: IO ()
ioManagerCapabilitiesChanged :: IO ()
registerDelay :: Int -> IO (GHC.Conc.Sync.TVar Bool)
threadDelay :: Int -> IO ()
threadWaitRead :: System.Posix.Types.Fd -> IO ()
threadWaitReadSTM :: System.Posix.Types.Fd -> IO (GHC.Conc.Sync.STM (), IO ())
threadWaitWrite :: System.Posix.Types.Fd -> IO ()
threadWaitWriteSTM :: System.Posix.Types.Fd -> IO (GHC.Conc.Sync.STM (), IO ())
