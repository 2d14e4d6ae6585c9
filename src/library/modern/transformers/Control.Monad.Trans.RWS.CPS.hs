module Control.Monad.Trans.RWS.CPS (
  ask,
  asks,
  censor,
  evalRWS,
  evalRWST,
  execRWS,
  execRWST,
  get,
  gets,
  liftCallCC,
  liftCallCC',
  liftCatch,
  listen,
  listens,
  local,
  mapRWS,
  mapRWST,
  modify,
  pass,
  put,
  reader,
  runRWS,
  runRWST,
  rws,
  rwsT,
  state,
  tell,
  withRWS,
  withRWST,
  writer,
  RWS,
  RWST,
  ) where
type RWS r w s = (RWST r w s Data.Functor.Identity.Identity :: * -> *)	-- RWS
type role RWST representational nominal nominal representational nominal; newtype RWST r w s (m :: * -> *) a = RWST {unRWST :: r -> s -> w -> m (a, s, w)}	-- RWST RWST unRWST
ask :: forall (m :: * -> *) r w s. Monad m => RWST r w s m r
asks :: forall (m :: * -> *) r a w s. Monad m => (r -> a) -> RWST r w s m a
censor :: forall w (m :: * -> *) r s a. (Monoid w, Monad m) => (w -> w) -> RWST r w s m a -> RWST r w s m a
evalRWS :: forall w r s a. Monoid w => RWS r w s a -> r -> s -> (a, w)
evalRWST :: forall (m :: * -> *) w r s a. (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (a, w)
execRWS :: forall w r s a. Monoid w => RWS r w s a -> r -> s -> (s, w)
execRWST :: forall (m :: * -> *) w r s a. (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (s, w)
get :: forall (m :: * -> *) r w s. Monad m => RWST r w s m s
gets :: forall (m :: * -> *) s a r w. Monad m => (s -> a) -> RWST r w s m a
liftCallCC :: forall (m :: * -> *) a s w b r. Control.Monad.Signatures.CallCC m (a, s, w) (b, s, w) -> Control.Monad.Signatures.CallCC (RWST r w s m) a b
liftCallCC' :: forall (m :: * -> *) a s w b r. Control.Monad.Signatures.CallCC m (a, s, w) (b, s, w) -> Control.Monad.Signatures.CallCC (RWST r w s m) a b
liftCatch :: forall e (m :: * -> *) a s w r. Control.Monad.Signatures.Catch e m (a, s, w) -> Control.Monad.Signatures.Catch e (RWST r w s m) a
listen :: forall w (m :: * -> *) r s a. (Monoid w, Monad m) => RWST r w s m a -> RWST r w s m (a, w)
listens :: forall w (m :: * -> *) b r s a. (Monoid w, Monad m) => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
local :: forall r w s (m :: * -> *) a. (r -> r) -> RWST r w s m a -> RWST r w s m a
mapRWS :: forall w w' a s b r. (Monoid w, Monoid w') => ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWST :: forall (n :: * -> *) w w' (m :: * -> *) a s b r. (Monad n, Monoid w, Monoid w') => (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
modify :: forall (m :: * -> *) s r w. Monad m => (s -> s) -> RWST r w s m ()
pass :: forall w w' (m :: * -> *) r s a. (Monoid w, Monoid w', Monad m) => RWST r w s m (a, w -> w') -> RWST r w' s m a
put :: forall (m :: * -> *) s r w. Monad m => s -> RWST r w s m ()
reader :: forall (m :: * -> *) r a w s. Monad m => (r -> a) -> RWST r w s m a
runRWS :: forall w r s a. Monoid w => RWS r w s a -> r -> s -> (a, s, w)
runRWST :: forall w r s (m :: * -> *) a. Monoid w => RWST r w s m a -> r -> s -> m (a, s, w)
rws :: forall w r s a. Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rwsT :: forall (m :: * -> *) w r s a. (Functor m, Monoid w) => (r -> s -> m (a, s, w)) -> RWST r w s m a
state :: forall (m :: * -> *) s a r w. Monad m => (s -> (a, s)) -> RWST r w s m a
tell :: forall w (m :: * -> *) r s. (Monoid w, Monad m) => w -> RWST r w s m ()
withRWS :: forall r' s r w a. (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWST :: forall r' s r w (m :: * -> *) a. (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
writer :: forall w (m :: * -> *) a r s. (Monoid w, Monad m) => (a, w) -> RWST r w s m a
instance forall (m :: * -> *) r w s. (Functor m, GHC.Base.MonadPlus m) => GHC.Base.Alternative (RWST r w s m)	--; Alternative RWST
instance forall (m :: * -> *) r w s. (Functor m, Monad m) => Applicative (RWST r w s m)	--; Applicative RWST
instance forall (m :: * -> *) r w s. Functor m => Functor (RWST r w s m)	--; Functor RWST
instance forall (m :: * -> *) r w s. MonadFail m => MonadFail (RWST r w s m)	--; MonadFail RWST
instance forall (m :: * -> *) r w s. Control.Monad.Fix.MonadFix m => Control.Monad.Fix.MonadFix (RWST r w s m)	--; MonadFix RWST
instance forall (m :: * -> *) r w s. Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (RWST r w s m)	--; MonadIO RWST
instance forall (m :: * -> *) r w s. (Functor m, GHC.Base.MonadPlus m) => GHC.Base.MonadPlus (RWST r w s m)	--; MonadPlus RWST
instance forall (m :: * -> *) r w s. Monad m => Monad (RWST r w s m)	--; Monad RWST
instance forall r w s. Control.Monad.Trans.Class.MonadTrans (RWST r w s)	--; MonadTrans RWST
