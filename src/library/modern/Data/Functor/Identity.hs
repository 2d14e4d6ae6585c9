-- The identity functor.
module Data.Functor.Identity (Identity(..)) where

import Prelude.Core
import Control.Monad.Fix (MonadFix)
import Data.Bits (Bits, FiniteBits)
import Data.Functor.Classes (Eq1, Ord1, Read1, Show1)
import Data.Ix (Ix)

-- Types

newtype Identity a = Identity { runIdentity :: a }

-- Instances

instance Eq a => Eq (Identity a)
instance Ord a => Ord (Identity a)
instance Enum a => Enum (Identity a)
instance Bounded a => Bounded (Identity a)
instance Ix a => Ix (Identity a)
instance Show a => Show (Identity a)
instance Read a => Read (Identity a)
instance IsString a => IsString (Identity a)
instance Num a => Num (Identity a)
instance Real a => Real (Identity a)
instance Integral a => Integral (Identity a)
instance Fractional a => Fractional (Identity a)
instance Floating a => Floating (Identity a)
instance RealFrac a => RealFrac (Identity a)
instance RealFloat a => RealFloat (Identity a)
instance Bits a => Bits (Identity a)
instance FiniteBits a => FiniteBits (Identity a)
instance Semigroup a => Semigroup (Identity a)
instance Monoid a => Monoid (Identity a)
instance Functor Identity
instance Applicative Identity
instance Monad Identity
instance MonadFix Identity
instance Foldable Identity
instance Traversable Identity
instance Eq1 Identity
instance Ord1 Identity
instance Show1 Identity
instance Read1 Identity
