{-# LANGUAGE LexicalNegation #-}
module Accepted where

decrement = (- 1) :: Int -> Int
distance x = abs -x
