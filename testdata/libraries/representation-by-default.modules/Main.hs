-- This module names nothing of GHC.Generics, and still needs `Rep Bool` and `Rep (Maybe a)`.
module Main where
import Count

instance Count Bool
instance Count (Maybe a)

main = print (count True)
