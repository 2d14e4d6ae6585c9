module Control.Monad.Fail (
  MonadFail (fail),
  ) where
class Monad m => MonadFail (m :: * -> *) where {fail :: forall a. String -> m a}	-- MonadFail fail
instance MonadFail IO	--; MonadFail IO
instance MonadFail Maybe	--; MonadFail Maybe
instance MonadFail []	--; MonadFail _
