{-# LANGUAGE NegativeLiterals, NumDecimals, HexFloatLiterals #-}
module Accepted where

distance = abs -3 :: Int
million = 1e6 :: Int
half = 0x0.8p0 :: Double
difference x = x - 1
