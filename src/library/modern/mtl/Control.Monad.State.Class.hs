module Control.Monad.State.Class (
  gets,
  modify,
  modify',
  MonadState (get, put, state),
  ) where
import Control.Monad.Trans.Error ()
class Monad m => MonadState s (m :: * -> *) | m -> s where {get :: m s; put :: s -> m (); state :: forall a. (s -> (a, s)) -> m a}	-- MonadState get put state; 1
gets :: forall s (m :: * -> *) a. MonadState s m => (s -> a) -> m a
modify :: forall s (m :: * -> *). MonadState s m => (s -> s) -> m ()
modify' :: forall s (m :: * -> *). MonadState s m => (s -> s) -> m ()
instance forall s (m :: * -> *) r. MonadState s m => MonadState s (Control.Monad.Trans.Cont.ContT r m)	--; MonadState _ ContT
instance forall e s (m :: * -> *). (Control.Monad.Trans.Error.Error e, MonadState s m) => MonadState s (Control.Monad.Trans.Error.ErrorT e m)	--; MonadState _ ErrorT
instance forall s (m :: * -> *) e. MonadState s m => MonadState s (Control.Monad.Trans.Except.ExceptT e m)	--; MonadState _ ExceptT
instance forall s (m :: * -> *). MonadState s m => MonadState s (Control.Monad.Trans.Identity.IdentityT m)	--; MonadState _ IdentityT
instance forall s (m :: * -> *). MonadState s m => MonadState s (Control.Monad.Trans.List.ListT m)	--; MonadState _ ListT
instance forall s (m :: * -> *). MonadState s m => MonadState s (Control.Monad.Trans.Maybe.MaybeT m)	--; MonadState _ MaybeT
instance forall (m :: * -> *) w s r. (Monad m, Monoid w) => MonadState s (Control.Monad.Trans.RWS.Strict.RWST r w s m)	--; MonadState _ RWST
instance forall (m :: * -> *) w s r. (Monad m, Monoid w) => MonadState s (Control.Monad.Trans.RWS.Lazy.RWST r w s m)	--; MonadState _ RWST
instance forall s (m :: * -> *) r. MonadState s m => MonadState s (Control.Monad.Trans.Reader.ReaderT r m)	--; MonadState _ ReaderT
instance forall (m :: * -> *) s. Monad m => MonadState s (Control.Monad.Trans.State.Strict.StateT s m)	--; MonadState _ StateT
instance forall (m :: * -> *) s. Monad m => MonadState s (Control.Monad.Trans.State.Lazy.StateT s m)	--; MonadState _ StateT
instance forall w s (m :: * -> *). (Monoid w, MonadState s m) => MonadState s (Control.Monad.Trans.Writer.Strict.WriterT w m)	--; MonadState _ WriterT
instance forall w s (m :: * -> *). (Monoid w, MonadState s m) => MonadState s (Control.Monad.Trans.Writer.Lazy.WriterT w m)	--; MonadState _ WriterT
