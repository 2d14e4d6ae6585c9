-- Rational numbers.
module Data.Ratio ((%), numerator, denominator, approxRational, Ratio, Rational) where

import Prelude.Core

infixl 7 %

(%) :: Integral a => a -> a -> Ratio a
numerator, denominator :: Integral a => Ratio a -> a
approxRational :: RealFrac a => a -> a -> Rational
