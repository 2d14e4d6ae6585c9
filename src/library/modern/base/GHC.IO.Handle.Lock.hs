module GHC.IO.Handle.Lock (
  hLock,
  hTryLock,
  hUnlock,
  GHC.IO.Handle.Lock.Common.FileLockingNotSupported (FileLockingNotSupported),
  GHC.IO.Handle.Lock.Common.LockMode (ExclusiveLock, SharedLock),
  ) where
hLock :: GHC.IO.Handle.Types.Handle -> GHC.IO.Handle.Lock.Common.LockMode -> IO ()
hTryLock :: GHC.IO.Handle.Types.Handle -> GHC.IO.Handle.Lock.Common.LockMode -> IO Bool
hUnlock :: GHC.IO.Handle.Types.Handle -> IO ()
