module GHC.Event.TimerManager (
  cleanup,
  finished,
  loop,
  new,
  newDefaultBackend,
  newWith,
  registerTimeout,
  shutdown,
  step,
  unregisterTimeout,
  updateTimeout,
  wakeManager,
  GHC.Event.TimeOut.TimeoutCallback,
  GHC.Event.TimeOut.TimeoutKey,
  TimerManager (emControl),
  ) where
data State = Created | Running | Dying | Finished	-- State Created Running Dying Finished
data TimerManager = TimerManager {emBackend :: !GHC.Event.Internal.Backend, emTimeouts :: !(GHC.IORef.IORef GHC.Event.TimeOut.TimeoutQueue), emState :: !(GHC.IORef.IORef State), emUniqueSource :: !GHC.Event.Unique.UniqueSource, emControl :: !GHC.Event.Control.Control}	-- TimerManager TimerManager emBackend emTimeouts emState emUniqueSource emControl
cleanup :: TimerManager -> IO ()
finished :: TimerManager -> IO Bool
loop :: TimerManager -> IO ()
new :: IO TimerManager
newDefaultBackend :: IO GHC.Event.Internal.Backend
newWith :: GHC.Event.Internal.Backend -> IO TimerManager
registerTimeout :: TimerManager -> Int -> GHC.Event.TimeOut.TimeoutCallback -> IO GHC.Event.TimeOut.TimeoutKey
shutdown :: TimerManager -> IO ()
step :: TimerManager -> IO Bool
unregisterTimeout :: TimerManager -> GHC.Event.TimeOut.TimeoutKey -> IO ()
updateTimeout :: TimerManager -> GHC.Event.TimeOut.TimeoutKey -> Int -> IO ()
wakeManager :: TimerManager -> IO ()
instance Eq State	--; Eq State
instance Show State	--; Show State
