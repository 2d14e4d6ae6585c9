-- args: --dialect haskell98
module BinaryLiteralsOff where

mask = 0b1010 + 0B1
