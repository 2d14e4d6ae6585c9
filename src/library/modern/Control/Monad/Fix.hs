-- Monads with value recursion.
module Control.Monad.Fix (MonadFix(..), fix) where

import Prelude.Core
import Data.Function (fix)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix (Either e)
instance MonadFix ((->) r)
instance MonadFix IO
instance MonadFix Maybe
instance MonadFix NonEmpty
instance MonadFix []
