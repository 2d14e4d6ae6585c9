-- args: --dialect modern
-- > kind Of
-- > kind 'Of Bool'
-- > kind Hidden
{-# LANGUAGE StandaloneKindSignatures, PolyKinds, RankNTypes, DataKinds, TypeFamilies, TypeApplications #-}
{-# LANGUAGE ConstraintKinds, MultiParamTypeClasses, UndecidableSuperClasses #-}
module Standalone where

import Data.Kind (Constraint, Type)

type Of :: forall k -> k -> Type
data Of k a = Of

type Hidden :: forall {k}. k -> Type
data Hidden a = Hidden

type Nest :: k -> Type
data Nest a = Leaf | Nest (Nest Maybe) (Nest 'True)

type Width :: forall k. k -> Bool
type family Width a where
  Width @Type a = 'True
  Width a = 'False

type Both :: (k -> Constraint) -> k -> k -> Constraint
class (c a, c b) => Both c a b

flag :: Of Bool 'True
flag = Of

nest :: Nest @(Type -> Type) []
nest = Leaf
