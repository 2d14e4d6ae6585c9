-- Orderings and their reversal.
module Data.Ord (Down(..), Ord(..), Ordering(..), comparing) where

import Prelude.Core
import Control.Monad.Fix (MonadFix)
import Data.Bits (Bits, FiniteBits)
import Data.Functor.Classes (Eq1, Ord1, Read1, Show1)
import Data.Ix (Ix)

-- Types

newtype Down a = Down { getDown :: a }

-- Values

comparing :: Ord a => (b -> a) -> b -> b -> Ordering

-- Instances

instance Eq a => Eq (Down a)
instance Ord a => Ord (Down a)
instance Bounded a => Bounded (Down a)
instance Ix a => Ix (Down a)
instance Show a => Show (Down a)
instance Read a => Read (Down a)
instance Num a => Num (Down a)
instance Real a => Real (Down a)
instance Fractional a => Fractional (Down a)
instance Floating a => Floating (Down a)
instance RealFrac a => RealFrac (Down a)
instance RealFloat a => RealFloat (Down a)
instance Bits a => Bits (Down a)
instance FiniteBits a => FiniteBits (Down a)
instance Semigroup a => Semigroup (Down a)
instance Monoid a => Monoid (Down a)
instance Functor Down
instance Applicative Down
instance Monad Down
instance MonadFix Down
instance Foldable Down
instance Traversable Down
instance Eq1 Down
instance Ord1 Down
instance Show1 Down
instance Read1 Down
