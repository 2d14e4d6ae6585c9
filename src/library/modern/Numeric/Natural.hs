-- Unbounded natural numbers.
module Numeric.Natural (Natural) where

import Prelude.Core
import Data.Bits (Bits)
import Data.Ix (Ix)

data Natural

instance Eq Natural
instance Ord Natural
instance Enum Natural
instance Ix Natural
instance Show Natural
instance Read Natural
instance Num Natural
instance Real Natural
instance Integral Natural
instance Bits Natural
