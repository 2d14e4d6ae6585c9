{-# LANGUAGE StandaloneDeriving, ExistentialQuantification #-}
-- A constructor's own context answers for its fields.
module ConstructorContext where

data Key a = Ord a => Key a
deriving instance Eq (Key a)
deriving instance Show (Key a)

data Opaque = forall a. Opaque a
deriving instance Show Opaque
