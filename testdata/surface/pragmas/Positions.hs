-- args: --dialect modern
module Positions where

greet = do
  {-# COLUMN 40 #-}putStr "a"
  putStr "b"

{-# LINE 120 "Grammar.y" #-}
action =
  not 'a'
