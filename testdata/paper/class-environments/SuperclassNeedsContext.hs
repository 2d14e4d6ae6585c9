data Pair a = Pair a a deriving Eq
instance Ord (Pair a) where
  compare _ _ = EQ
