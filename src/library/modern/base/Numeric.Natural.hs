module Numeric.Natural (
  GHC.Num.Natural.Natural,
  ) where
