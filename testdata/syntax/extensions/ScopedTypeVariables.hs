{-# LANGUAGE ScopedTypeVariables #-}
module ScopedTypeVariables where

double (x :: Int) = x + x
