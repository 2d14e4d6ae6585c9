-- args: --dialect modern
-- > type Pair
-- > type 'Swapped @Int'
-- > type first
{-# LANGUAGE GADTs, KindSignatures, DataKinds, TypeApplications, ExplicitForAll #-}
module Declarations where

import Data.Kind (Type)

data Term :: Type -> Type where
  Number, Negated :: Int -> Term Int
  Pair :: {first :: Term a, second :: Term b} -> Term (a, b)
  Shown :: Show a => a -> Term String

data Swapped a b where
  Swapped :: forall b a. b -> a -> Swapped a b

newtype Plain a where
  Plain :: {contents :: [b]} -> Plain b

pair = Pair (Number 1) (Shown True)
