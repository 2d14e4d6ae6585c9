-- Complex numbers.
module Data.Complex
  ( Complex(..),
    realPart, imagPart, magnitude, phase, conjugate, mkPolar, cis, polar
  ) where

import Prelude.Core

infix 6 :+

data RealFloat a => Complex a = !a :+ !a

realPart, imagPart, magnitude, phase :: RealFloat a => Complex a -> a
conjugate :: RealFloat a => Complex a -> Complex a
mkPolar :: RealFloat a => a -> a -> Complex a
cis :: RealFloat a => a -> Complex a
polar :: RealFloat a => Complex a -> (a, a)

instance RealFloat a => Eq (Complex a)
instance RealFloat a => Show (Complex a)
instance (Read a, RealFloat a) => Read (Complex a)
instance RealFloat a => Num (Complex a)
instance RealFloat a => Fractional (Complex a)
instance RealFloat a => Floating (Complex a)
