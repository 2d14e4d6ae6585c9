{-# LANGUAGE ImplicitParams #-}
module Refused where

unbound :: Int
unbound = ?depth

mistyped = let ?depth = 'a' in not ?depth

mixed = let { ?depth = 'a'; other = 'b' } in other
