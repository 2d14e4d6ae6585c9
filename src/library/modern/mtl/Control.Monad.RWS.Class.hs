module Control.Monad.RWS.Class (
  Control.Monad.Reader.Class.asks,
  Control.Monad.State.Class.gets,
  Control.Monad.State.Class.modify,
  Control.Monad.State.Class.modify',
  Control.Monad.Writer.Class.censor,
  Control.Monad.Writer.Class.listens,
  MonadRWS,
  Control.Monad.Reader.Class.MonadReader (ask, local, reader),
  Control.Monad.State.Class.MonadState (get, put, state),
  Control.Monad.Writer.Class.MonadWriter (listen, pass, tell, writer),
  ) where
import Control.Monad.Trans.Error ()
class (Monoid w, Control.Monad.Reader.Class.MonadReader r m, Control.Monad.Writer.Class.MonadWriter w m, Control.Monad.State.Class.MonadState s m) => MonadRWS r w s (m :: * -> *) | m -> r, m -> w, m -> s	-- MonadRWS; 1 2 3
instance forall e r w s (m :: * -> *). (Control.Monad.Trans.Error.Error e, MonadRWS r w s m) => MonadRWS r w s (Control.Monad.Trans.Error.ErrorT e m)	--; MonadRWS _ _ _ ErrorT
instance forall r w s (m :: * -> *) e. MonadRWS r w s m => MonadRWS r w s (Control.Monad.Trans.Except.ExceptT e m)	--; MonadRWS _ _ _ ExceptT
instance forall r w s (m :: * -> *). MonadRWS r w s m => MonadRWS r w s (Control.Monad.Trans.Identity.IdentityT m)	--; MonadRWS _ _ _ IdentityT
instance forall r w s (m :: * -> *). MonadRWS r w s m => MonadRWS r w s (Control.Monad.Trans.Maybe.MaybeT m)	--; MonadRWS _ _ _ MaybeT
instance forall w (m :: * -> *) r s. (Monoid w, Monad m) => MonadRWS r w s (Control.Monad.Trans.RWS.Strict.RWST r w s m)	--; MonadRWS _ _ _ RWST
instance forall w (m :: * -> *) r s. (Monoid w, Monad m) => MonadRWS r w s (Control.Monad.Trans.RWS.Lazy.RWST r w s m)	--; MonadRWS _ _ _ RWST
