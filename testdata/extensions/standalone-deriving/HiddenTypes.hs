{-# LANGUAGE StandaloneDeriving, ExistentialQuantification #-}
-- One hidden value can be shown, but two may have different types.
module HiddenTypes where

data Some = forall a. (Eq a, Show a) => Some a

deriving instance Show Some
deriving instance Eq Some
