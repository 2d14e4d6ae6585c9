{-# LANGUAGE BlockArguments, LambdaCase, PostfixOperators #-}
module Accepted where

import Control.Monad (forM_, when)

greet loud = when loud do
  putStrLn "hello"

each = forM_ "ab" \c -> print c

folded = foldr
  do (+)
  do 0 :: Int
  do [1, 2]

flipped = map \case { True -> 'y'; False -> 'n' } [True]

(!) :: Int -> Int
(!) n = product [1 .. n]

six = (3 !)
