module Control.Monad.Trans.State.Lazy (
  evalState,
  evalStateT,
  execState,
  execStateT,
  get,
  gets,
  liftCallCC,
  liftCallCC',
  liftCatch,
  liftListen,
  liftPass,
  mapState,
  mapStateT,
  modify,
  modify',
  put,
  runState,
  state,
  withState,
  withStateT,
  State,
  StateT (StateT, runStateT),
  ) where
type State s = (StateT s Data.Functor.Identity.Identity :: * -> *)	-- State
type role StateT nominal representational nominal; newtype StateT s (m :: * -> *) a = StateT {runStateT :: s -> m (a, s)}	-- StateT StateT runStateT
evalState :: forall s a. State s a -> s -> a
evalStateT :: forall (m :: * -> *) s a. Monad m => StateT s m a -> s -> m a
execState :: forall s a. State s a -> s -> s
execStateT :: forall (m :: * -> *) s a. Monad m => StateT s m a -> s -> m s
get :: forall (m :: * -> *) s. Monad m => StateT s m s
gets :: forall (m :: * -> *) s a. Monad m => (s -> a) -> StateT s m a
liftCallCC :: forall (m :: * -> *) a s b. Control.Monad.Signatures.CallCC m (a, s) (b, s) -> Control.Monad.Signatures.CallCC (StateT s m) a b
liftCallCC' :: forall (m :: * -> *) a s b. Control.Monad.Signatures.CallCC m (a, s) (b, s) -> Control.Monad.Signatures.CallCC (StateT s m) a b
liftCatch :: forall e (m :: * -> *) a s. Control.Monad.Signatures.Catch e m (a, s) -> Control.Monad.Signatures.Catch e (StateT s m) a
liftListen :: forall (m :: * -> *) w a s. Monad m => Control.Monad.Signatures.Listen w m (a, s) -> Control.Monad.Signatures.Listen w (StateT s m) a
liftPass :: forall (m :: * -> *) w a s. Monad m => Control.Monad.Signatures.Pass w m (a, s) -> Control.Monad.Signatures.Pass w (StateT s m) a
mapState :: forall a s b. ((a, s) -> (b, s)) -> State s a -> State s b
mapStateT :: forall (m :: * -> *) a s (n :: * -> *) b. (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
modify :: forall (m :: * -> *) s. Monad m => (s -> s) -> StateT s m ()
modify' :: forall (m :: * -> *) s. Monad m => (s -> s) -> StateT s m ()
put :: forall (m :: * -> *) s. Monad m => s -> StateT s m ()
runState :: forall s a. State s a -> s -> (a, s)
state :: forall (m :: * -> *) s a. Monad m => (s -> (a, s)) -> StateT s m a
withState :: forall s a. (s -> s) -> State s a -> State s a
withStateT :: forall s (m :: * -> *) a. (s -> s) -> StateT s m a -> StateT s m a
instance forall (m :: * -> *) s. (Functor m, GHC.Base.MonadPlus m) => GHC.Base.Alternative (StateT s m)	--; Alternative StateT
instance forall (m :: * -> *) s. (Functor m, Monad m) => Applicative (StateT s m)	--; Applicative StateT
instance forall (m :: * -> *) s. Data.Functor.Contravariant.Contravariant m => Data.Functor.Contravariant.Contravariant (StateT s m)	--; Contravariant StateT
instance forall (m :: * -> *) s. Functor m => Functor (StateT s m)	--; Functor StateT
instance forall (m :: * -> *) s. MonadFail m => MonadFail (StateT s m)	--; MonadFail StateT
instance forall (m :: * -> *) s. Control.Monad.Fix.MonadFix m => Control.Monad.Fix.MonadFix (StateT s m)	--; MonadFix StateT
instance forall (m :: * -> *) s. Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (StateT s m)	--; MonadIO StateT
instance forall (m :: * -> *) s. GHC.Base.MonadPlus m => GHC.Base.MonadPlus (StateT s m)	--; MonadPlus StateT
instance forall (m :: * -> *) s. Monad m => Monad (StateT s m)	--; Monad StateT
instance forall s. Control.Monad.Trans.Class.MonadTrans (StateT s)	--; MonadTrans StateT
