{-# LANGUAGE TypeFamilyDependencies #-}
module Families where
type family F a
data family D a
type family I a = r | r -> a
