-- args: --dialect modern
{-# LANGUAGE DatatypeContexts #-}
module DatatypeContexts where

data Ord a => Sorted a = Sorted [a]

single x = Sorted [x]
