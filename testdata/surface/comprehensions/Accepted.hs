{-# LANGUAGE MonadComprehensions, ParallelListComp #-}
module Accepted where

both a b = [(x, y) | x <- a, y <- b]
kept a = [x | Just x <- a, x > 'a']
zipped a b = [(x, y) | x <- a | y <- b]
