{-# LANGUAGE Arrows, LinearTypes, StaticPointers, TransformListComp #-}
module Others where

added f = proc x -> f -< x + 1

same :: a %1 -> a
same x = x

pointer = static not
sorted xs = [x | x <- xs, then reverse]
