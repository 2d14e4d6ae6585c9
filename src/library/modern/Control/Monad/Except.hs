-- Computations that may fail with an error.
module Control.Monad.Except
  ( Except, ExceptT(..), MonadError(..),
    liftEither, mapExcept, mapExceptT, runExcept, runExceptT, withExcept, withExceptT,
    module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans
  ) where

import Prelude.Core
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Core (ExceptT(..), MonadError(..))
import Data.Functor.Identity (Identity)

type Except e = ExceptT e Identity

liftEither :: MonadError e m => Either e a -> m a
mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
runExcept :: Except e a -> Either e a
runExceptT :: ExceptT e m a -> m (Either e a)
withExcept :: (e -> e') -> Except e a -> Except e' a
withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
