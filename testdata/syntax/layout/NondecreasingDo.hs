-- Hugs and GHC both allow this in Haskell 98.
module NondecreasingDo where

echo = do
  getLine >>= \line -> do
  putStrLn line
