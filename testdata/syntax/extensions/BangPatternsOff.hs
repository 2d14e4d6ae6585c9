-- args: --dialect haskell98
module BangPatternsOff where

sumTo !total [] = total
sumTo !total (x : xs) = let !next = total + x in sumTo next xs
