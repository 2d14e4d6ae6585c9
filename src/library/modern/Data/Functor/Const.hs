-- The constant functor.
module Data.Functor.Const (Const(..)) where

import Prelude.Core
import Data.Bifunctor (Bifunctor)
import Data.Bits (Bits, FiniteBits)
import Data.Functor.Classes (Eq1, Eq2, Ord1, Ord2, Read1, Read2, Show1, Show2)
import Data.Ix (Ix)

-- Types

newtype Const a b = Const { getConst :: a }

-- Instances

instance Eq a => Eq (Const a b)
instance Ord a => Ord (Const a b)
instance Enum a => Enum (Const a b)
instance Bounded a => Bounded (Const a b)
instance Ix a => Ix (Const a b)
instance Show a => Show (Const a b)
instance Read a => Read (Const a b)
instance IsString a => IsString (Const a b)
instance Num a => Num (Const a b)
instance Real a => Real (Const a b)
instance Integral a => Integral (Const a b)
instance Fractional a => Fractional (Const a b)
instance Floating a => Floating (Const a b)
instance RealFrac a => RealFrac (Const a b)
instance RealFloat a => RealFloat (Const a b)
instance Bits a => Bits (Const a b)
instance FiniteBits a => FiniteBits (Const a b)
instance Semigroup a => Semigroup (Const a b)
instance Monoid a => Monoid (Const a b)
instance Functor (Const m)
instance Monoid m => Applicative (Const m)
instance Foldable (Const m)
instance Traversable (Const m)
instance Eq a => Eq1 (Const a)
instance Ord a => Ord1 (Const a)
instance Show a => Show1 (Const a)
instance Read a => Read1 (Const a)
instance Eq2 Const
instance Ord2 Const
instance Show2 Const
instance Read2 Const
instance Bifunctor Const
