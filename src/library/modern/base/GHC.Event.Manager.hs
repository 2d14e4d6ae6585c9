module GHC.Event.Manager (
  GHC.Event.Internal.Types.evtRead,
  GHC.Event.Internal.Types.evtWrite,
  callbackTableVar,
  cleanup,
  closeFd,
  closeFd_,
  finished,
  loop,
  new,
  newDefaultBackend,
  newWith,
  registerFd,
  release,
  shutdown,
  step,
  unregisterFd,
  unregisterFd_,
  wakeManager,
  GHC.Event.Internal.Types.Event,
  GHC.Event.Internal.Types.Lifetime (MultiShot, OneShot),
  EventManager (emControl),
  FdData,
  FdKey (keyFd),
  IOCallback,
  ) where
data EventManager = EventManager {emBackend :: !GHC.Event.Internal.Backend, emFds :: !(GHC.Arr.Array Int (GHC.MVar.MVar (GHC.Event.IntTable.IntTable [FdData]))), emState :: !(GHC.IORef.IORef State), emUniqueSource :: !GHC.Event.Unique.UniqueSource, emControl :: !GHC.Event.Control.Control, emLock :: !(GHC.MVar.MVar ())}	-- EventManager EventManager emBackend emFds emState emUniqueSource emControl emLock
data FdData = FdData {fdKey :: !FdKey, fdEvents :: !GHC.Event.Internal.Types.EventLifetime, _fdCallback :: !IOCallback}	-- FdData FdData fdKey fdEvents _fdCallback
data FdKey = FdKey {keyFd :: !System.Posix.Types.Fd, keyUnique :: !GHC.Event.Unique.Unique}	-- FdKey FdKey keyFd keyUnique
type IOCallback = FdKey -> GHC.Event.Internal.Types.Event -> IO ()	-- IOCallback
data State = Created | Running | Dying | Releasing | Finished	-- State Created Running Dying Releasing Finished
callbackTableVar :: EventManager -> System.Posix.Types.Fd -> GHC.MVar.MVar (GHC.Event.IntTable.IntTable [FdData])
cleanup :: EventManager -> IO ()
closeFd :: EventManager -> (System.Posix.Types.Fd -> IO ()) -> System.Posix.Types.Fd -> IO ()
closeFd_ :: EventManager -> GHC.Event.IntTable.IntTable [FdData] -> System.Posix.Types.Fd -> IO (IO ())
finished :: EventManager -> IO Bool
loop :: EventManager -> IO ()
new :: IO EventManager
newDefaultBackend :: IO GHC.Event.Internal.Backend
newWith :: GHC.Event.Internal.Backend -> IO EventManager
registerFd :: EventManager -> IOCallback -> System.Posix.Types.Fd -> GHC.Event.Internal.Types.Event -> GHC.Event.Internal.Types.Lifetime -> IO FdKey
release :: EventManager -> IO ()
shutdown :: EventManager -> IO ()
step :: EventManager -> IO State
unregisterFd :: EventManager -> FdKey -> IO ()
unregisterFd_ :: EventManager -> FdKey -> IO Bool
wakeManager :: EventManager -> IO ()
instance Eq FdKey	--; Eq FdKey
instance Eq State	--; Eq State
instance Show FdKey	--; Show FdKey
instance Show State	--; Show State
