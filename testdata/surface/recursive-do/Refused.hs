{-# LANGUAGE RecursiveDo #-}
module Refused where

unfixed :: Monad m => m String
unfixed = do
  rec xs <- return ('a' : xs)
  return xs

twice = mdo
  x <- Just 'a'
  x <- Just 'b'
  return x

monomorphic = mdo
  pair <- Just (same 'a', same True)
  let same x = x
  return pair
