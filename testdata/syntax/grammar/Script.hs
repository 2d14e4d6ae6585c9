#!/usr/bin/env runhaskell
{-# language LambdaCase -- why
  , TupleSections #-}
{-# OPTIONS_GHC -Wall -XMultiWayIf #-}
main = print (map (\case x -> if | x -> (, x) ()) [True])