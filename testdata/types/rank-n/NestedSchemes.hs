{-# LANGUAGE RankNTypes #-}
module NestedSchemes where

-- Schemes that stand directly inside each other are printed as one.
first :: forall a. Num a => forall b. Ord b => a -> b -> a
first x _ = x

-- A synonym may be given a polymorphic synonym, if the result has a legal rank.
type Anything = forall a. a
type Endo t = t -> t
type Many t = [t]

same :: Endo Anything
same x = x

none :: Many Anything
none = []
