{-# LANGUAGE TypeFamilies #-}
type family Grows a
type instance Grows [a] = Grows [[a]]

type family Nested a
type instance Nested [a] = Nested (Nested a)
