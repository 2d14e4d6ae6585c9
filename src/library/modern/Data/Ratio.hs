-- Rational numbers.
module Data.Ratio (Ratio, Rational, approxRational, denominator, numerator, (%)) where

import Prelude.Core

infixl 7 %

approxRational :: RealFrac a => a -> a -> Rational
denominator, numerator :: Ratio a -> a
(%) :: Integral a => a -> a -> Ratio a
