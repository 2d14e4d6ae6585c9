module Data.Ratio (
  approxRational,
  (GHC.Real.%),
  GHC.Real.denominator,
  GHC.Real.numerator,
  GHC.Real.Ratio,
  GHC.Real.Rational,
  ) where
approxRational :: forall a. RealFrac a => a -> a -> Rational
