-- `vector` is not shipped. It has data families, associated types and many instances.
module Vectors where

import Control.Monad.ST (runST)
import qualified Data.Vector.Unboxed as Vector
import qualified Data.Vector.Unboxed.Mutable as Mutable

squares :: Int -> Vector.Vector (Int, Double)
squares size = runST $ do
  cells <- Mutable.new size
  mapM_ (\at -> Mutable.write cells at (at, fromIntegral at ^ 2)) [0 .. size - 1]
  Vector.freeze cells
