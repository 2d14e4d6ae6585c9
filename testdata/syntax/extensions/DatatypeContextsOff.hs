-- args: --dialect modern
{-# LANGUAGE NoDatatypeContexts #-}
module DatatypeContextsOff where

data Ord a => Sorted a = Sorted [a]

single x = Sorted [x]
