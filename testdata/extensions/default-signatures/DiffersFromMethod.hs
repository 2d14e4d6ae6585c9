{-# LANGUAGE DefaultSignatures #-}
-- A default signature may add a context, and change nothing else.
module DiffersFromMethod where

class Start a where
  start :: a
  default start :: Int
  start = 0

  label :: a -> b -> String
  default label :: Show a => a -> c -> String
  label x _ = show x
