-- Operations on sums.
module Data.Either
  ( Either(..),
    either, fromLeft, fromRight, isLeft, isRight, lefts, partitionEithers, rights
  ) where

import Prelude.Core

fromLeft :: a -> Either a b -> a
fromRight :: b -> Either a b -> b
isLeft, isRight :: Either a b -> Bool
lefts :: [Either a b] -> [a]
partitionEithers :: [Either a b] -> ([a], [b])
rights :: [Either a b] -> [b]
