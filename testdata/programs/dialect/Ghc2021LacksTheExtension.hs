-- An equality needs TypeFamilies or GADTs in Haskell 2010, and neither in GHC2021.
import Data.List

double :: a ~ Int => a -> Int
double x = x + x
