{-# LANGUAGE ViewPatterns #-}
module Refused where

notFunction ('a' -> x) = x

later (f -> x) f = x

mismatch :: Int -> Bool
mismatch (not -> x) = x
