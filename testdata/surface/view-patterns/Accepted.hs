{-# LANGUAGE ViewPatterns #-}
module Accepted where

size (length -> n) = n
applied f (f -> Just x) = x
nested (words -> map length -> [a, b]) = a + b
pair (show -> text, [reverse -> back]) = text ++ back
