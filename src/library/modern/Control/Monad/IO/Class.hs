-- Monads that can run I/O.
module Control.Monad.IO.Class (MonadIO(..)) where

import Prelude.Core

class Monad m => MonadIO m where
  liftIO :: IO a -> m a

instance MonadIO IO
