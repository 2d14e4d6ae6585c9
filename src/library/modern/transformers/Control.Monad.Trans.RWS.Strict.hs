module Control.Monad.Trans.RWS.Strict (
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
  rws,
  state,
  tell,
  withRWS,
  withRWST,
  writer,
  RWS,
  RWST (RWST, runRWST),
  ) where
type RWS r w s = (RWST r w s Data.Functor.Identity.Identity :: * -> *)	-- RWS
type role RWST representational nominal nominal representational nominal; newtype RWST r w s (m :: * -> *) a = RWST {runRWST :: r -> s -> m (a, s, w)}	-- RWST RWST runRWST
ask :: forall w (m :: * -> *) r s. (Monoid w, Monad m) => RWST r w s m r
asks :: forall w (m :: * -> *) r a s. (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
censor :: forall (m :: * -> *) w r s a. Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
evalRWS :: forall r w s a. RWS r w s a -> r -> s -> (a, w)
evalRWST :: forall (m :: * -> *) r w s a. Monad m => RWST r w s m a -> r -> s -> m (a, w)
execRWS :: forall r w s a. RWS r w s a -> r -> s -> (s, w)
execRWST :: forall (m :: * -> *) r w s a. Monad m => RWST r w s m a -> r -> s -> m (s, w)
get :: forall w (m :: * -> *) r s. (Monoid w, Monad m) => RWST r w s m s
gets :: forall w (m :: * -> *) s a r. (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
liftCallCC :: forall w (m :: * -> *) a s b r. Monoid w => Control.Monad.Signatures.CallCC m (a, s, w) (b, s, w) -> Control.Monad.Signatures.CallCC (RWST r w s m) a b
liftCallCC' :: forall w (m :: * -> *) a s b r. Monoid w => Control.Monad.Signatures.CallCC m (a, s, w) (b, s, w) -> Control.Monad.Signatures.CallCC (RWST r w s m) a b
liftCatch :: forall e (m :: * -> *) a s w r. Control.Monad.Signatures.Catch e m (a, s, w) -> Control.Monad.Signatures.Catch e (RWST r w s m) a
listen :: forall (m :: * -> *) r w s a. Monad m => RWST r w s m a -> RWST r w s m (a, w)
listens :: forall (m :: * -> *) w b r s a. Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
local :: forall r w s (m :: * -> *) a. (r -> r) -> RWST r w s m a -> RWST r w s m a
mapRWS :: forall a s w b w' r. ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWST :: forall (m :: * -> *) a s w (n :: * -> *) b w' r. (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
modify :: forall w (m :: * -> *) s r. (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
pass :: forall (m :: * -> *) r w s a. Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
put :: forall w (m :: * -> *) s r. (Monoid w, Monad m) => s -> RWST r w s m ()
reader :: forall w (m :: * -> *) r a s. (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
runRWS :: forall r w s a. RWS r w s a -> r -> s -> (a, s, w)
rws :: forall r s a w. (r -> s -> (a, s, w)) -> RWS r w s a
state :: forall w (m :: * -> *) s a r. (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
tell :: forall (m :: * -> *) w r s. Monad m => w -> RWST r w s m ()
withRWS :: forall r' s r w a. (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWST :: forall r' s r w (m :: * -> *) a. (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
writer :: forall (m :: * -> *) a w r s. Monad m => (a, w) -> RWST r w s m a
instance forall w (m :: * -> *) r s. (Monoid w, Functor m, GHC.Base.MonadPlus m) => GHC.Base.Alternative (RWST r w s m)	--; Alternative RWST
instance forall w (m :: * -> *) r s. (Monoid w, Functor m, Monad m) => Applicative (RWST r w s m)	--; Applicative RWST
instance forall (m :: * -> *) r w s. Data.Functor.Contravariant.Contravariant m => Data.Functor.Contravariant.Contravariant (RWST r w s m)	--; Contravariant RWST
instance forall (m :: * -> *) r w s. Functor m => Functor (RWST r w s m)	--; Functor RWST
instance forall w (m :: * -> *) r s. (Monoid w, MonadFail m) => MonadFail (RWST r w s m)	--; MonadFail RWST
instance forall w (m :: * -> *) r s. (Monoid w, Control.Monad.Fix.MonadFix m) => Control.Monad.Fix.MonadFix (RWST r w s m)	--; MonadFix RWST
instance forall w (m :: * -> *) r s. (Monoid w, Control.Monad.IO.Class.MonadIO m) => Control.Monad.IO.Class.MonadIO (RWST r w s m)	--; MonadIO RWST
instance forall w (m :: * -> *) r s. (Monoid w, GHC.Base.MonadPlus m) => GHC.Base.MonadPlus (RWST r w s m)	--; MonadPlus RWST
instance forall w (m :: * -> *) r s. (Monoid w, Monad m) => Monad (RWST r w s m)	--; Monad RWST
instance forall w r s. Monoid w => Control.Monad.Trans.Class.MonadTrans (RWST r w s)	--; MonadTrans RWST
