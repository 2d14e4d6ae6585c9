-- The classes of choice, shared by Control.Applicative, Control.Monad and Data.Foldable.
module Control.Monad.Core (Alternative(..), MonadPlus(..)) where

import Prelude.Core

-- Fixities

infixl 3 <|>

-- Classes

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a

-- Instances

instance Alternative IO
instance Alternative Maybe
instance Alternative ReadPrec
instance Alternative []

instance MonadPlus IO
instance MonadPlus Maybe
instance MonadPlus ReadPrec
instance MonadPlus []
