{-# LANGUAGE ApplicativeDo #-}
module Accepted where

mapped a = do
  x <- a
  return [x]

paired a b = do
  x <- a
  y <- b
  pure $ (x, y)

chained a f = do
  x <- a
  y <- f x
  return y
