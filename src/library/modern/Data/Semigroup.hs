-- Semigroups and the wrappers that select one.
module Data.Semigroup
  ( All(..), Any(..), Arg(..), ArgMax, ArgMin, Dual(..), Endo(..), First(..), Last(..), Max(..),
    Min(..), Option(..), Product(..), Semigroup(..), Sum(..), WrappedMonoid(..),
    cycle1, diff, mtimesDefault, option, stimesIdempotent, stimesIdempotentMonoid, stimesMonoid
  ) where

import Prelude.Core
import Control.Monad.Core (Alternative, MonadPlus)
import Control.Monad.Fix (MonadFix)
import Data.Bifunctor (Bifunctor)
import Data.Monoid (All(..), Any(..), Dual(..), Endo(..), Product(..), Sum(..))

-- Types

data Arg a b = Arg a b
newtype First a = First { getFirst :: a }
newtype Last a = Last { getLast :: a }
newtype Max a = Max { getMax :: a }
newtype Min a = Min { getMin :: a }
newtype Option a = Option { getOption :: Maybe a }
newtype WrappedMonoid m = WrapMonoid { unwrapMonoid :: m }

type ArgMax a b = Max (Arg a b)
type ArgMin a b = Min (Arg a b)

-- Values

cycle1 :: Semigroup m => m -> m
diff :: Semigroup m => m -> Endo m
mtimesDefault, stimesIdempotentMonoid, stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
option :: b -> (a -> b) -> Option a -> b
stimesIdempotent :: Integral b => b -> a -> a

-- Instances

instance Eq a => Eq (Arg a b)
instance Ord a => Ord (Arg a b)
instance (Show a, Show b) => Show (Arg a b)
instance (Read a, Read b) => Read (Arg a b)
instance Functor (Arg a)
instance Foldable (Arg a)
instance Traversable (Arg a)
instance Bifunctor Arg

instance Eq a => Eq (First a)
instance Ord a => Ord (First a)
instance Enum a => Enum (First a)
instance Bounded a => Bounded (First a)
instance Show a => Show (First a)
instance Read a => Read (First a)
instance Semigroup (First a)
instance Functor First
instance Applicative First
instance Monad First
instance MonadFix First
instance Foldable First
instance Traversable First

instance Eq a => Eq (Last a)
instance Ord a => Ord (Last a)
instance Enum a => Enum (Last a)
instance Bounded a => Bounded (Last a)
instance Show a => Show (Last a)
instance Read a => Read (Last a)
instance Semigroup (Last a)
instance Functor Last
instance Applicative Last
instance Monad Last
instance MonadFix Last
instance Foldable Last
instance Traversable Last

instance Eq a => Eq (Max a)
instance Ord a => Ord (Max a)
instance Enum a => Enum (Max a)
instance Bounded a => Bounded (Max a)
instance Show a => Show (Max a)
instance Read a => Read (Max a)
instance Num a => Num (Max a)
instance Ord a => Semigroup (Max a)
instance (Ord a, Bounded a) => Monoid (Max a)
instance Functor Max
instance Applicative Max
instance Monad Max
instance MonadFix Max
instance Foldable Max
instance Traversable Max

instance Eq a => Eq (Min a)
instance Ord a => Ord (Min a)
instance Enum a => Enum (Min a)
instance Bounded a => Bounded (Min a)
instance Show a => Show (Min a)
instance Read a => Read (Min a)
instance Num a => Num (Min a)
instance Ord a => Semigroup (Min a)
instance (Ord a, Bounded a) => Monoid (Min a)
instance Functor Min
instance Applicative Min
instance Monad Min
instance MonadFix Min
instance Foldable Min
instance Traversable Min

instance Eq a => Eq (Option a)
instance Ord a => Ord (Option a)
instance Show a => Show (Option a)
instance Read a => Read (Option a)
instance Semigroup a => Semigroup (Option a)
instance Semigroup a => Monoid (Option a)
instance Functor Option
instance Applicative Option
instance Alternative Option
instance Monad Option
instance MonadPlus Option
instance MonadFix Option
instance Foldable Option
instance Traversable Option

instance Eq m => Eq (WrappedMonoid m)
instance Ord m => Ord (WrappedMonoid m)
instance Enum a => Enum (WrappedMonoid a)
instance Bounded m => Bounded (WrappedMonoid m)
instance Show m => Show (WrappedMonoid m)
instance Read m => Read (WrappedMonoid m)
instance Monoid m => Semigroup (WrappedMonoid m)
instance Monoid m => Monoid (WrappedMonoid m)
