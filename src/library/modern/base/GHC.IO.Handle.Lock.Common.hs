module GHC.IO.Handle.Lock.Common (
  FileLockingNotSupported (FileLockingNotSupported),
  LockMode (ExclusiveLock, SharedLock),
  ) where
data FileLockingNotSupported = FileLockingNotSupported	-- FileLockingNotSupported FileLockingNotSupported
data LockMode = SharedLock | ExclusiveLock	-- LockMode SharedLock ExclusiveLock
instance GHC.Exception.Type.Exception FileLockingNotSupported	--; Exception FileLockingNotSupported
instance Show FileLockingNotSupported	--; Show FileLockingNotSupported
