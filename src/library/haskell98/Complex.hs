-- The Report's name for Data.Complex.
module Complex
  ( Complex(..),
    realPart, imagPart, magnitude, phase, conjugate, mkPolar, cis, polar
  ) where

import Data.Complex
