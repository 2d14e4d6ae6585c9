module Control.Monad.Reader.Class (
  asks,
  MonadReader (ask, local, reader),
  ) where
import Control.Monad.Trans.Error ()
class Monad m => MonadReader r (m :: * -> *) | m -> r where {ask :: m r; local :: forall a. (r -> r) -> m a -> m a; reader :: forall a. (r -> a) -> m a}	-- MonadReader ask local reader; 1
asks :: forall r (m :: * -> *) a. MonadReader r m => (r -> a) -> m a
instance forall r' (m :: * -> *) r. MonadReader r' m => MonadReader r' (Control.Monad.Trans.Cont.ContT r m)	--; MonadReader _ ContT
instance forall e r (m :: * -> *). (Control.Monad.Trans.Error.Error e, MonadReader r m) => MonadReader r (Control.Monad.Trans.Error.ErrorT e m)	--; MonadReader _ ErrorT
instance forall r (m :: * -> *) e. MonadReader r m => MonadReader r (Control.Monad.Trans.Except.ExceptT e m)	--; MonadReader _ ExceptT
instance forall r. MonadReader r ((->) r)	--; MonadReader _ _
instance forall r (m :: * -> *). MonadReader r m => MonadReader r (Control.Monad.Trans.Identity.IdentityT m)	--; MonadReader _ IdentityT
instance forall r (m :: * -> *). MonadReader r m => MonadReader r (Control.Monad.Trans.List.ListT m)	--; MonadReader _ ListT
instance forall r (m :: * -> *). MonadReader r m => MonadReader r (Control.Monad.Trans.Maybe.MaybeT m)	--; MonadReader _ MaybeT
instance forall (m :: * -> *) w r s. (Monad m, Monoid w) => MonadReader r (Control.Monad.Trans.RWS.Strict.RWST r w s m)	--; MonadReader _ RWST
instance forall (m :: * -> *) w r s. (Monad m, Monoid w) => MonadReader r (Control.Monad.Trans.RWS.Lazy.RWST r w s m)	--; MonadReader _ RWST
instance forall (m :: * -> *) r. Monad m => MonadReader r (Control.Monad.Trans.Reader.ReaderT r m)	--; MonadReader _ ReaderT
instance forall r (m :: * -> *) s. MonadReader r m => MonadReader r (Control.Monad.Trans.State.Strict.StateT s m)	--; MonadReader _ StateT
instance forall r (m :: * -> *) s. MonadReader r m => MonadReader r (Control.Monad.Trans.State.Lazy.StateT s m)	--; MonadReader _ StateT
instance forall w r (m :: * -> *). (Monoid w, MonadReader r m) => MonadReader r (Control.Monad.Trans.Writer.Strict.WriterT w m)	--; MonadReader _ WriterT
instance forall w r (m :: * -> *). (Monoid w, MonadReader r m) => MonadReader r (Control.Monad.Trans.Writer.Lazy.WriterT w m)	--; MonadReader _ WriterT
