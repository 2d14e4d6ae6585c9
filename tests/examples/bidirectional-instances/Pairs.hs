-- args: --dialect modern -XBidirectionalInstances -XGADTs
-- > prove 'Ord [(a, b)] => Eq b'
-- > prove 'Eq [a] => Ord a'
data Term a where
  Value :: a -> Term a
  Pair :: Term a -> Term b -> Term (a, b)

-- The second equation has `Show (a, b)`, and needs `Show a` and `Show b`.
instance Show a => Show (Term a) where
  show (Value x) = show x
  show (Pair x y) = show x ++ show y
