{-# LANGUAGE GADTs #-}
module Refused where

data Term a where
  Number :: Int -> Term Int
  Choice :: Term Bool -> Term a -> Term a -> Term a
  IsZero :: Term Int -> Term Bool

data Box a where
  Box :: {items :: [b], count :: Int} -> Box [b]
  Sealed :: Show c => {secret :: c, tag :: Char} -> Box ()

wrong :: Term a -> a
wrong (Number n) = True

opened box = secret box

unknown (Number n) = n
