module Control.Monad.Trans.Class (
  MonadTrans (lift),
  ) where
class MonadTrans (t :: (* -> *) -> * -> *) where {lift :: forall (m :: * -> *) a. Monad m => m a -> t m a}	-- MonadTrans lift
