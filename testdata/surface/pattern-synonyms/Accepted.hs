{-# LANGUAGE PatternSynonyms, ViewPatterns, GADTs, RankNTypes, ScopedTypeVariables, RecordWildCards #-}
module Accepted where

data Shown = forall a. Show a => Shown a

data Term a where
  Number :: Int -> Term Int
  Pair :: Term a -> Term b -> Term (a, b)

pattern Single x = [x]

pattern First x <- x : _

pattern Zero :: (Eq a, Num a) => a
pattern Zero = 0

pattern x :& y = (x, y)
infixr 5 :&

pattern Next :: Int -> Int
pattern Next n <- (earlier -> Just n)
  where
    Next n = n + 1

earlier n = if n > 0 then Just (n - 1) else Nothing

pattern Hidden :: () => Show a => a -> Shown
pattern Hidden x = Shown x

pattern Inferred x = Shown x

pattern Twin :: () => (c ~ (a, b)) => Term a -> Term b -> Term c
pattern Twin x y = Pair x y

pattern Point {across, down} = (across, down)

pattern Empty :: forall a. [a]
pattern Empty <- ([] :: [a])
  where
    Empty = [] :: [a]

{-# COMPLETE First, Empty #-}

only (Single x) = x
isZero Zero = True
triple = 'a' :& True :& ()
count (Next n) = Next (count n)
shown (Hidden x) (Inferred y) = show x ++ show y
moved p = p {across = "left"}
total Point {..} = across + down
height = down (Point {across = 'a', down = True})
Single early = "x"

value :: Term a -> a
value (Number n) = n
value (Twin x y) = (value x, value y)
