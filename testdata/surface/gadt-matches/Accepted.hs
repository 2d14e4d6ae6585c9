{-# LANGUAGE GADTs #-}
module Accepted where

data Term a where
  Number :: Int -> Term Int
  Choice :: Term Bool -> Term a -> Term a -> Term a
  IsZero :: Term Int -> Term Bool

data Box a where
  Box :: {items :: [b], count :: Int} -> Box [b]
  Sealed :: Show c => {secret :: c, tag :: Char} -> Box ()

value :: Term a -> a
value (Number n) = n
value (IsZero t) = value t == 0
value (Choice c x y) = if value c then value x else value y

filled = Box {items = "ab", count = 2}
recounted = filled {count = 3}
retagged box = box {tag = 'x'}
first box = head (items box)

describe :: Box a -> String
describe Sealed {secret = s} = show s
describe Box {count = n} = show n
