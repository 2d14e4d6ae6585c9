{-# LANGUAGE GADTs, StandaloneDeriving #-}
data Term a where
  Number :: Int -> Term Int
  Pair :: Term a -> Term b -> Term (a, b)
deriving instance Show (Term a)
deriving instance Eq (Term a)

-- GADT syntax alone keeps a `deriving` clause possible.
data Option a where
  None :: Option a
  Some :: a -> Option a
  deriving (Eq, Ord)

text = show (Pair (Number 1) (Number 2))
