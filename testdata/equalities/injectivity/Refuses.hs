{-# LANGUAGE TypeFamilyDependencies #-}
type family Wider a = r | r -> a
type instance Wider Int = Integer
type instance Wider Word = Integer

type family Forgets a = r | r -> a
type instance Forgets [a] = Bool

type family Bare a = r | r -> a
type instance Bare [a] = a
