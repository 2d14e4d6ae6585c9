-- args: --dialect modern
-- > kind Length
-- > kind Storage
{-# LANGUAGE TypeFamilies, DataKinds, PolyKinds, TypeOperators, ExplicitForAll, GADTs #-}
module Declarations where

import Data.Kind (Type)

data Count = None | More Count

type family Length xs where
  Length '[] = 'None
  Length (_ ': xs) = 'More (Length xs)

type family Index a :: Type
type instance forall a. Index [a] = Bool

-- Its kind needs the instance above.
data At a (i :: Index a) = At
first :: At [Int] 'True
first = At

data family Storage (a :: k)
newtype instance Storage Int = Packed [Int] deriving Show
data instance Storage (b :: Bool) where
  Yes :: Storage 'True
  No :: Storage 'False

class Container f where
  type Item f
  type Item f = Int
  data Cursor f :: Type -> Type
  item :: f -> Item f

instance Container Bool where
  data Cursor Bool a = Here a | Gone deriving Eq
  item _ = length "default"

instance Container [a] where
  type Item [a] = a
  newtype Cursor [a] b = Position Int
  item = head
