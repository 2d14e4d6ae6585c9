module ScopedTypeVariablesOff where

double (x :: Int) = x + x
