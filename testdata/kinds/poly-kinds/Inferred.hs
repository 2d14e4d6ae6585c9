-- args: --dialect modern
-- > kind Tag
-- > kind Apply
-- > kind 'Apply Maybe'
-- > kind Even
{-# LANGUAGE PolyKinds, FlexibleInstances #-}
module Inferred where

import Data.Kind (Type)

data Tag a = Tag
newtype Apply f a = Apply (f a)

-- The two name their kind variable differently.
data Even (f :: j -> Type) a = Zero (f a) | Even (Odd f a)
newtype Odd (g :: k -> Type) b = Odd (Even g b)

class Named a where
  name :: Tag a -> String

instance Named Int where name _ = "Int"
instance Named Maybe where name _ = "Maybe"
instance (Named f, Named a) => Named (f a) where name _ = "an application"

retag :: Tag a -> Tag b
retag _ = Tag

constructor = name (Tag :: Tag Maybe)
unwrap (Apply x) = x
