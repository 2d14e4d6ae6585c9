{-# LANGUAGE DeriveTraversable, GADTs, StandaloneDeriving #-}
data Hidden a = forall f. Functor f => Hidden (f a)
deriving instance Functor Hidden

-- Folding builds no value, so the constructor may constrain the parameter.
data Ordered a = Ord a => Ordered a
deriving instance Foldable Ordered

data Seeded a = forall s. Seeded s (s -> a)
deriving instance Functor Seeded
