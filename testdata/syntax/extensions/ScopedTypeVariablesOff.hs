-- args: --dialect haskell98
module ScopedTypeVariablesOff where

double (x :: Int) = x + x
