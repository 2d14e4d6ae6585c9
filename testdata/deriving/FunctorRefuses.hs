{-# LANGUAGE DeriveTraversable, GADTs, StandaloneDeriving #-}
data Hidden a = forall f. Hidden (f a)
deriving instance Functor Hidden

data Ordered a = Ord a => Ordered a
deriving instance Functor Ordered

data Refined a where Refined :: Int -> Refined Int
deriving instance Functor Refined
