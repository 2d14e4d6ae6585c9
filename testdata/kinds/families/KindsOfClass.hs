-- args: --dialect modern
{-# LANGUAGE TypeFamilies, PolyKinds, DataKinds, GADTs, RankNTypes, FlexibleInstances #-}
module KindsOfClass where

import Data.Kind (Type)

-- The class has a complete kind, and its families share only its kind variable.
class Sized (a :: k) where
  type Smallest :: k
  data Witness :: k -> Type

instance Sized (a :: Bool) where
  type Smallest = 'False
  data Witness :: Bool -> Type where
    Low :: Witness 'False

data family Single :: forall k. k -> Type
data instance Single :: forall a. Maybe a -> Type where
  None :: Single 'Nothing

low :: Witness (Smallest :: Bool)
low = Low
