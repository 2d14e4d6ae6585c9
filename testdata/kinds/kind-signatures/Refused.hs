-- args: --dialect modern
{-# LANGUAGE StandaloneKindSignatures, PolyKinds, RankNTypes, DataKinds, TypeApplications #-}
module Refused where

import Data.Kind (Type)

type One :: Type -> Type
data One a b = One

type Other :: Bool -> Type
data Other (a :: Type) = Other

type Own :: Own -> Type
data Own a

type Shown :: forall k. Show k => k -> Type
data Shown a

data Hidden a = Hidden
hidden :: Hidden @Type Int
hidden = Hidden

visible :: forall a -> a -> a
visible = undefined
