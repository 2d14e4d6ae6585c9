{-# LANGUAGE RecursiveDo #-}
module Accepted where

ones = do
  rec xs <- Just ('1' : ys)
      ys <- Just ('2' : xs)
  return (take 3 xs)

knot action = mdo
  let twice x = (x, x)
  xs <- action (fst (twice xs))
  return (twice xs, twice True)

straight action = mdo
  x <- action
  return [x]
