module GHC.Event.Internal (
  backend,
  delete,
  exchangePtr,
  modifyFd,
  modifyFdOnce,
  poll,
  throwErrnoIfMinus1NoRetry,
  GHC.Event.Internal.Types.elEvent,
  GHC.Event.Internal.Types.elLifetime,
  GHC.Event.Internal.Types.eventIs,
  GHC.Event.Internal.Types.eventLifetime,
  GHC.Event.Internal.Types.evtClose,
  GHC.Event.Internal.Types.evtNothing,
  GHC.Event.Internal.Types.evtRead,
  GHC.Event.Internal.Types.evtWrite,
  Backend,
  GHC.Event.Internal.Types.Event,
  GHC.Event.Internal.Types.EventLifetime,
  GHC.Event.Internal.Types.Lifetime (MultiShot, OneShot),
  GHC.Event.Internal.Types.Timeout (Forever, Timeout),
  ) where
data Backend = forall a. Backend {_beState :: !a, _bePoll :: a -> Maybe GHC.Event.Internal.Types.Timeout -> (System.Posix.Types.Fd -> GHC.Event.Internal.Types.Event -> IO ()) -> IO Int, _beModifyFd :: a -> System.Posix.Types.Fd -> GHC.Event.Internal.Types.Event -> GHC.Event.Internal.Types.Event -> IO Bool, _beModifyFdOnce :: a -> System.Posix.Types.Fd -> GHC.Event.Internal.Types.Event -> IO Bool, _beDelete :: a -> IO ()}	-- Backend Backend _beState _bePoll _beModifyFd _beModifyFdOnce _beDelete
backend :: forall a. (a -> Maybe GHC.Event.Internal.Types.Timeout -> (System.Posix.Types.Fd -> GHC.Event.Internal.Types.Event -> IO ()) -> IO Int) -> (a -> System.Posix.Types.Fd -> GHC.Event.Internal.Types.Event -> GHC.Event.Internal.Types.Event -> IO Bool) -> (a -> System.Posix.Types.Fd -> GHC.Event.Internal.Types.Event -> IO Bool) -> (a -> IO ()) -> a -> Backend
delete :: Backend -> IO ()
exchangePtr :: forall a. GHC.Ptr.Ptr (GHC.Ptr.Ptr a) -> GHC.Ptr.Ptr a -> IO (GHC.Ptr.Ptr a)
modifyFd :: Backend -> System.Posix.Types.Fd -> GHC.Event.Internal.Types.Event -> GHC.Event.Internal.Types.Event -> IO Bool
modifyFdOnce :: Backend -> System.Posix.Types.Fd -> GHC.Event.Internal.Types.Event -> IO Bool
poll :: Backend -> Maybe GHC.Event.Internal.Types.Timeout -> (System.Posix.Types.Fd -> GHC.Event.Internal.Types.Event -> IO ()) -> IO Int
throwErrnoIfMinus1NoRetry :: forall a. (Eq a, Num a) => String -> IO a -> IO a
