module Control.Monad.Trans (
  Control.Monad.IO.Class.MonadIO (liftIO),
  Control.Monad.Trans.Class.MonadTrans (lift),
  ) where
