module Control.Monad.IO.Class (
  MonadIO (liftIO),
  ) where
class Monad m => MonadIO (m :: * -> *) where {liftIO :: forall a. IO a -> m a}	-- MonadIO liftIO
instance MonadIO IO	--; MonadIO IO
