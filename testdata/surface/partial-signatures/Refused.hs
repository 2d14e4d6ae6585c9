{-# LANGUAGE PartialTypeSignatures, NamedWildCards, ScopedTypeVariables #-}
module Refused where

rigid :: a -> _
rigid x = not x

closed :: Eq a => a -> _
closed x = show x

named :: _a -> _a
named 'a' = True
