{-# LANGUAGE GHC2021, LambdaCase #-}
module Accepted where

pick = \cases
  True (Just n) | n > 'a' -> n
  _ _ -> 'z'

constant = \cases | False -> "no" | otherwise -> "yes"
