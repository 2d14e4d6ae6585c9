-- args: --dialect modern
module Accepted where

twice :: Num a => a -> a
twice x = x + x

{-# INLINE [1] twice #-}
{-# SPECIALIZE twice :: Int -> Int, Double -> Double #-}
{-# DEPRECATED twice "write it out" #-}

{-# RULES
"twice/twice" forall x. twice (twice x) = 4 * x
"map/map" [~1] forall f g xs. map f (map g xs) = map (f . g) xs
  #-}

class Shape a where
  area, size :: a -> Double
  area = size
  size = area
  {-# MINIMAL area | size #-}

instance Shape () where
  {-# INLINE area #-}
  area _ = go 1
    where
      go n = n
      {-# NOINLINE go #-}
