module Control.Monad.Trans.Cont (
  callCC,
  cont,
  evalCont,
  evalContT,
  liftLocal,
  mapCont,
  mapContT,
  reset,
  resetT,
  runCont,
  shift,
  shiftT,
  withCont,
  withContT,
  Cont,
  ContT (ContT, runContT),
  ) where
type Cont r = (ContT r Data.Functor.Identity.Identity :: * -> *)	-- Cont
type ContT :: forall {k}. k -> (k -> *) -> * -> *; type role ContT nominal representational representational; newtype ContT (r :: k) (m :: k -> *) a = ContT {runContT :: (a -> m r) -> m r}	-- ContT ContT runContT
callCC :: forall {k} a (r :: k) (m :: k -> *) b. ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
cont :: forall a r. ((a -> r) -> r) -> Cont r a
evalCont :: forall r. Cont r r -> r
evalContT :: forall (m :: * -> *) r. Monad m => ContT r m r -> m r
liftLocal :: forall (m :: * -> *) r' r a. Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
mapCont :: forall r a. (r -> r) -> Cont r a -> Cont r a
mapContT :: forall {k} (m :: k -> *) (r :: k) a. (m r -> m r) -> ContT r m a -> ContT r m a
reset :: forall r r'. Cont r r -> Cont r' r
resetT :: forall (m :: * -> *) r r'. Monad m => ContT r m r -> ContT r' m r
runCont :: forall r a. Cont r a -> (a -> r) -> r
shift :: forall a r. ((a -> r) -> Cont r r) -> Cont r a
shiftT :: forall (m :: * -> *) a r. Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
withCont :: forall b r a. ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withContT :: forall {k} b (m :: k -> *) (r :: k) a. ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
instance forall k (r :: k) (m :: k -> *). Applicative (ContT r m)	--; Applicative ContT
instance forall k (r :: k) (m :: k -> *). Functor (ContT r m)	--; Functor ContT
instance forall k (r :: k) (m :: k -> *). Monad (ContT r m)	--; Monad ContT
instance forall (m :: * -> *) r. MonadFail m => MonadFail (ContT r m)	--; MonadFail ContT
instance forall (m :: * -> *) r. Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (ContT r m)	--; MonadIO ContT
instance forall r. Control.Monad.Trans.Class.MonadTrans (ContT r)	--; MonadTrans ContT
