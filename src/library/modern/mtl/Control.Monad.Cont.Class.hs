module Control.Monad.Cont.Class (
  MonadCont (callCC),
  ) where
import Control.Monad.Trans.Error ()
class Monad m => MonadCont (m :: * -> *) where {callCC :: forall a b. ((a -> m b) -> m a) -> m a}	-- MonadCont callCC
instance forall r (m :: * -> *). MonadCont (Control.Monad.Trans.Cont.ContT r m)	--; MonadCont ContT
instance forall e (m :: * -> *). (Control.Monad.Trans.Error.Error e, MonadCont m) => MonadCont (Control.Monad.Trans.Error.ErrorT e m)	--; MonadCont ErrorT
instance forall (m :: * -> *) e. MonadCont m => MonadCont (Control.Monad.Trans.Except.ExceptT e m)	--; MonadCont ExceptT
instance forall (m :: * -> *). MonadCont m => MonadCont (Control.Monad.Trans.Identity.IdentityT m)	--; MonadCont IdentityT
instance forall (m :: * -> *). MonadCont m => MonadCont (Control.Monad.Trans.List.ListT m)	--; MonadCont ListT
instance forall (m :: * -> *). MonadCont m => MonadCont (Control.Monad.Trans.Maybe.MaybeT m)	--; MonadCont MaybeT
instance forall w (m :: * -> *) r s. (Monoid w, MonadCont m) => MonadCont (Control.Monad.Trans.RWS.Strict.RWST r w s m)	--; MonadCont RWST
instance forall w (m :: * -> *) r s. (Monoid w, MonadCont m) => MonadCont (Control.Monad.Trans.RWS.Lazy.RWST r w s m)	--; MonadCont RWST
instance forall (m :: * -> *) r. MonadCont m => MonadCont (Control.Monad.Trans.Reader.ReaderT r m)	--; MonadCont ReaderT
instance forall (m :: * -> *) s. MonadCont m => MonadCont (Control.Monad.Trans.State.Strict.StateT s m)	--; MonadCont StateT
instance forall (m :: * -> *) s. MonadCont m => MonadCont (Control.Monad.Trans.State.Lazy.StateT s m)	--; MonadCont StateT
instance forall w (m :: * -> *). (Monoid w, MonadCont m) => MonadCont (Control.Monad.Trans.Writer.Strict.WriterT w m)	--; MonadCont WriterT
instance forall w (m :: * -> *). (Monoid w, MonadCont m) => MonadCont (Control.Monad.Trans.Writer.Lazy.WriterT w m)	--; MonadCont WriterT
