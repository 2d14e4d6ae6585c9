-- args: --dialect modern
{-# LANGUAGE PatternSynonyms, ViewPatterns, GADTs, RankNTypes, ScopedTypeVariables, RecordWildCards #-}
module Refused where

data Shown = forall a. Show a => Shown a

data Term a where
  Number :: Int -> Term Int
  Pair :: Term a -> Term b -> Term (a, b)

pattern Head x <- x : _
built = Head 'a'

pattern Some = Just _

pattern Loop x <- [Loop x]

pattern Weak :: a
pattern Weak = 0

pattern Promises :: () => Eq a => a -> Shown
pattern Promises x <- Shown x

pattern Long :: Int -> Maybe Int
pattern Long x y <- Just x@y

pattern Leaks :: () => forall a. a -> Maybe a
pattern Leaks x <- Just x

pattern Wrong :: Int -> [Int]
pattern Wrong n <- [n]
  where
    Wrong n = n

pattern Lonely :: Int

pattern Yes = True
pattern None = Nothing
{-# COMPLETE Yes, None #-}
