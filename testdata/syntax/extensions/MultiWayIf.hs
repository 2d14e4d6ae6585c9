{-# LANGUAGE MultiWayIf #-}
module MultiWayIf where

grade a b = if | a -> if | b -> "both"
                         | otherwise -> "first"
               | otherwise -> "not first"
