-- args: --dialect modern
{-# LANGUAGE TypeFamilies, RankNTypes #-}
module RefusedEquations where

type family Open a
type family Closed a where
  Closed Int = Bool
  Open Bool = Int
data family Store a

type instance Closed Char = Int
type instance Maybe Int = Int
type instance Store Int = Int
data instance Open Int = Opened
type instance Open = Maybe
type instance Open (Open a) = a
type instance Open [a] = forall b. b
type instance forall a b. Open (Maybe a) = a
type instance Open Char = Maybe
type instance Open () = _

newtype Wrap f = Wrap (f Int)
type Partial = Wrap Open
