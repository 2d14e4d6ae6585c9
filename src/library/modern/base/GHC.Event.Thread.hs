module GHC.Event.Thread (
  blockedOnBadFD,
  closeFdWith,
  ensureIOManagerIsRunning,
  getSystemEventManager,
  getSystemTimerManager,
  ioManagerCapabilitiesChanged,
  registerDelay,
  threadDelay,
  threadWaitRead,
  threadWaitReadSTM,
  threadWaitWrite,
  threadWaitWriteSTM,
  ) where
blockedOnBadFD :: GHC.Exception.Type.SomeException
closeFdWith :: (System.Posix.Types.Fd -> IO ()) -> System.Posix.Types.Fd -> IO ()
ensureIOManagerIsRunning :: IO ()
getSystemEventManager :: IO (Maybe GHC.Event.Manager.EventManager)
getSystemTimerManager :: IO GHC.Event.TimerManager.TimerManager
ioManagerCapabilitiesChanged :: IO ()
registerDelay :: Int -> IO (GHC.Conc.Sync.TVar Bool)
threadDelay :: Int -> IO ()
threadWaitRead :: System.Posix.Types.Fd -> IO ()
threadWaitReadSTM :: System.Posix.Types.Fd -> IO (GHC.Conc.Sync.STM (), IO ())
threadWaitWrite :: System.Posix.Types.Fd -> IO ()
threadWaitWriteSTM :: System.Posix.Types.Fd -> IO (GHC.Conc.Sync.STM (), IO ())
