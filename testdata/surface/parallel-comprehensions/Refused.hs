{-# LANGUAGE ParallelListComp #-}
module Refused where

crossed = [y | x <- "a" | y <- [x]]

repeated = [x | x <- "a" | x <- "b"]
