{-# LANGUAGE NegativeLiterals, NumDecimals, HexFloatLiterals #-}
module Refused where

fraction = 1.25e1 :: Int
