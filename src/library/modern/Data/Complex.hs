-- Complex numbers.
module Data.Complex
  ( Complex(..),
    cis, conjugate, imagPart, magnitude, mkPolar, phase, polar, realPart
  ) where

import Prelude.Core
import Control.Monad.Fix (MonadFix)

-- Fixities

infix 6 :+

-- Types

data Complex a = !a :+ !a

-- Values

cis :: Floating a => a -> Complex a
conjugate :: Num a => Complex a -> Complex a
imagPart, realPart :: Complex a -> a
magnitude, phase :: RealFloat a => Complex a -> a
mkPolar :: Floating a => a -> a -> Complex a
polar :: RealFloat a => Complex a -> (a, a)

-- Instances

instance Eq a => Eq (Complex a)
instance Show a => Show (Complex a)
instance Read a => Read (Complex a)
instance RealFloat a => Num (Complex a)
instance RealFloat a => Fractional (Complex a)
instance RealFloat a => Floating (Complex a)
instance Functor Complex
instance Applicative Complex
instance Monad Complex
instance MonadFix Complex
instance Foldable Complex
instance Traversable Complex
