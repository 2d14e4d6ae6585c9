module Control.Monad.Writer.Class (
  censor,
  listens,
  MonadWriter (listen, pass, tell, writer),
  ) where
import Control.Monad.Trans.Error ()
class (Monoid w, Monad m) => MonadWriter w (m :: * -> *) | m -> w where {writer :: forall a. (a, w) -> m a; tell :: w -> m (); listen :: forall a. m a -> m (a, w); pass :: forall a. m (a, w -> w) -> m a}	-- MonadWriter writer tell listen pass; 1
censor :: forall w (m :: * -> *) a. MonadWriter w m => (w -> w) -> m a -> m a
listens :: forall w (m :: * -> *) b a. MonadWriter w m => (w -> b) -> m a -> m (a, b)
instance forall w. Monoid w => MonadWriter w ((,) w)	--; MonadWriter _ _
instance forall e w (m :: * -> *). (Control.Monad.Trans.Error.Error e, MonadWriter w m) => MonadWriter w (Control.Monad.Trans.Error.ErrorT e m)	--; MonadWriter _ ErrorT
instance forall w (m :: * -> *) e. MonadWriter w m => MonadWriter w (Control.Monad.Trans.Except.ExceptT e m)	--; MonadWriter _ ExceptT
instance forall w (m :: * -> *). MonadWriter w m => MonadWriter w (Control.Monad.Trans.Identity.IdentityT m)	--; MonadWriter _ IdentityT
instance forall w (m :: * -> *). MonadWriter w m => MonadWriter w (Control.Monad.Trans.Maybe.MaybeT m)	--; MonadWriter _ MaybeT
instance forall w (m :: * -> *) r s. (Monoid w, Monad m) => MonadWriter w (Control.Monad.Trans.RWS.Strict.RWST r w s m)	--; MonadWriter _ RWST
instance forall w (m :: * -> *) r s. (Monoid w, Monad m) => MonadWriter w (Control.Monad.Trans.RWS.Lazy.RWST r w s m)	--; MonadWriter _ RWST
instance forall w (m :: * -> *) r. MonadWriter w m => MonadWriter w (Control.Monad.Trans.Reader.ReaderT r m)	--; MonadWriter _ ReaderT
instance forall w (m :: * -> *) s. MonadWriter w m => MonadWriter w (Control.Monad.Trans.State.Strict.StateT s m)	--; MonadWriter _ StateT
instance forall w (m :: * -> *) s. MonadWriter w m => MonadWriter w (Control.Monad.Trans.State.Lazy.StateT s m)	--; MonadWriter _ StateT
instance forall w (m :: * -> *). (Monoid w, Monad m) => MonadWriter w (Control.Monad.Trans.Writer.Strict.WriterT w m)	--; MonadWriter _ WriterT
instance forall w (m :: * -> *). (Monoid w, Monad m) => MonadWriter w (Control.Monad.Trans.Writer.Lazy.WriterT w m)	--; MonadWriter _ WriterT
