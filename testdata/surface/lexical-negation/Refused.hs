{-# LANGUAGE LexicalNegation #-}
module Refused where

number = (- 1) :: Int
