module Control.Monad.ST.Lazy.Imp (
  fixST,
  lazyToStrictST,
  runST,
  stToIO,
  strictToLazyST,
  unsafeIOToST,
  unsafeInterleaveST,
  ST,
  GHC.Prim.RealWorld,
  ) where
type role ST nominal representational; newtype ST s a = ST {unST :: State s -> (a, State s)}	-- ST ST unST
type role State nominal; data State s = S# (GHC.Prim.State# s)	-- State S#
fixST :: forall a s. (a -> ST s a) -> ST s a
lazyToStrictST :: forall s a. ST s a -> GHC.ST.ST s a
runST :: forall a. (forall s. ST s a) -> a
stToIO :: forall a. ST GHC.Prim.RealWorld a -> IO a
strictToLazyST :: forall s a. GHC.ST.ST s a -> ST s a
unsafeIOToST :: forall a s. IO a -> ST s a
unsafeInterleaveST :: forall s a. ST s a -> ST s a
instance forall s. Applicative (ST s)	--; Applicative ST
instance forall s. Functor (ST s)	--; Functor ST
instance forall s. MonadFail (ST s)	--; MonadFail ST
instance forall s. Control.Monad.Fix.MonadFix (ST s)	--; MonadFix ST
instance forall s. Monad (ST s)	--; Monad ST
