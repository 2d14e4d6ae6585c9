{-# LANGUAGE GADTs #-}
-- > type 'run (Pair (Number 1) (IsZero (Number 2)))'
data Term a where
  Number :: Int -> Term Int
  IsZero :: Term Int -> Term Bool
  Choose :: Term Bool -> Term a -> Term a -> Term a
  Pair :: Term a -> Term b -> Term (a, b)
  Same :: Eq a => Term a -> Term a -> Term Bool

run :: Term a -> a
run (Number n) = n
run (IsZero t) = run t == 0
run (Choose c yes no) = if run c then run yes else run no
run (Pair x y) = (run x, run y)
run (Same x y) = run x == run y
