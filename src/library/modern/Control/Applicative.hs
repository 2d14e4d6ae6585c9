-- Applicative functors, with and without choice.
module Control.Applicative
  ( Alternative(..), Applicative(..), Const(..), WrappedArrow(..), WrappedMonad(..), ZipList(..),
    liftA, liftA3, optional, (<$), (<$>), (<**>)
  ) where

import Prelude.Core
import Control.Arrow (Arrow, ArrowPlus, ArrowZero)
import Control.Monad.Core (Alternative(..), MonadPlus)
import Data.Functor.Const (Const(..))

-- Fixities

infixl 4 <**>

-- Types

newtype WrappedArrow a b c = WrapArrow { unwrapArrow :: a b c }
newtype WrappedMonad m a = WrapMonad { unwrapMonad :: m a }
newtype ZipList a = ZipList { getZipList :: [a] }

-- Values

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
optional :: Alternative f => f a -> f (Maybe a)
(<**>) :: Applicative f => f a -> f (a -> b) -> f b

-- Instances

instance Arrow a => Functor (WrappedArrow a b)
instance Arrow a => Applicative (WrappedArrow a b)
instance (ArrowZero a, ArrowPlus a) => Alternative (WrappedArrow a b)

instance Monad m => Functor (WrappedMonad m)
instance Monad m => Applicative (WrappedMonad m)
instance MonadPlus m => Alternative (WrappedMonad m)
instance Monad m => Monad (WrappedMonad m)

instance Eq a => Eq (ZipList a)
instance Ord a => Ord (ZipList a)
instance Show a => Show (ZipList a)
instance Read a => Read (ZipList a)
instance Functor ZipList
instance Applicative ZipList
instance Alternative ZipList
instance Foldable ZipList
instance Traversable ZipList
