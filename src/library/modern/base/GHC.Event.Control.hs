module GHC.Event.Control (
  closeControl,
  newControl,
  readControlMessage,
  sendDie,
  sendWakeup,
  wakeupReadFd,
  System.Posix.Internals.setNonBlockingFD,
  GHC.Conc.Signal.Signal,
  Control (controlReadFd, controlWriteFd),
  ControlMessage (CMsgDie, CMsgSignal, CMsgWakeup),
  ) where
data Control = W {controlReadFd :: !System.Posix.Types.Fd, controlWriteFd :: !System.Posix.Types.Fd, controlEventFd :: !System.Posix.Types.Fd, didRegisterWakeupFd :: !Bool, controlIsDead :: !(GHC.IORef.IORef Bool)}	-- Control W controlReadFd controlWriteFd controlEventFd didRegisterWakeupFd controlIsDead
data ControlMessage = CMsgWakeup | CMsgDie | CMsgSignal !(GHC.ForeignPtr.ForeignPtr GHC.Word.Word8) !GHC.Conc.Signal.Signal	-- ControlMessage CMsgWakeup CMsgDie CMsgSignal
closeControl :: Control -> IO ()
newControl :: Bool -> IO Control
readControlMessage :: Control -> System.Posix.Types.Fd -> IO ControlMessage
sendDie :: Control -> IO ()
sendWakeup :: Control -> IO ()
wakeupReadFd :: Control -> System.Posix.Types.Fd
instance Eq ControlMessage	--; Eq ControlMessage
instance Show ControlMessage	--; Show ControlMessage
