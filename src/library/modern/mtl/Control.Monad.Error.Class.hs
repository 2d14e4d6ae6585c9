module Control.Monad.Error.Class (
  liftEither,
  MonadError (catchError, throwError),
  Control.Monad.Trans.Error.Error (noMsg, strMsg),
  ) where
import Control.Monad.Trans.Error ()
class Monad m => MonadError e (m :: * -> *) | m -> e where {throwError :: forall a. e -> m a; catchError :: forall a. m a -> (e -> m a) -> m a}	-- MonadError throwError catchError; 1
liftEither :: forall e (m :: * -> *) a. MonadError e m => Either e a -> m a
instance MonadError () Maybe	--; MonadError _ Maybe
instance MonadError GHC.IO.Exception.IOException IO	--; MonadError IOException IO
instance forall e. MonadError e (Either e)	--; MonadError _ Either
instance forall (m :: * -> *) e. (Monad m, Control.Monad.Trans.Error.Error e) => MonadError e (Control.Monad.Trans.Error.ErrorT e m)	--; MonadError _ ErrorT
instance forall (m :: * -> *) e. Monad m => MonadError e (Control.Monad.Trans.Except.ExceptT e m)	--; MonadError _ ExceptT
instance forall e (m :: * -> *). MonadError e m => MonadError e (Control.Monad.Trans.Identity.IdentityT m)	--; MonadError _ IdentityT
instance forall e (m :: * -> *). MonadError e m => MonadError e (Control.Monad.Trans.List.ListT m)	--; MonadError _ ListT
instance forall e (m :: * -> *). MonadError e m => MonadError e (Control.Monad.Trans.Maybe.MaybeT m)	--; MonadError _ MaybeT
instance forall w e (m :: * -> *) r s. (Monoid w, MonadError e m) => MonadError e (Control.Monad.Trans.RWS.Strict.RWST r w s m)	--; MonadError _ RWST
instance forall w e (m :: * -> *) r s. (Monoid w, MonadError e m) => MonadError e (Control.Monad.Trans.RWS.Lazy.RWST r w s m)	--; MonadError _ RWST
instance forall e (m :: * -> *) r. MonadError e m => MonadError e (Control.Monad.Trans.Reader.ReaderT r m)	--; MonadError _ ReaderT
instance forall e (m :: * -> *) s. MonadError e m => MonadError e (Control.Monad.Trans.State.Strict.StateT s m)	--; MonadError _ StateT
instance forall e (m :: * -> *) s. MonadError e m => MonadError e (Control.Monad.Trans.State.Lazy.StateT s m)	--; MonadError _ StateT
instance forall w e (m :: * -> *). (Monoid w, MonadError e m) => MonadError e (Control.Monad.Trans.Writer.Strict.WriterT w m)	--; MonadError _ WriterT
instance forall w e (m :: * -> *). (Monoid w, MonadError e m) => MonadError e (Control.Monad.Trans.Writer.Lazy.WriterT w m)	--; MonadError _ WriterT
