{-# LANGUAGE ParallelListComp #-}
module Accepted where

numbered xs = [(n, x) | n <- [0 :: Int ..] | x <- xs, x /= ' ']
