{-# LANGUAGE TypeFamilies #-}
type family Item c
type instance Item [a] = a
type instance Item [Int] = Bool

-- These overlap too, but agree where they do.
type family Both a b
type instance Both Int b = b
type instance Both a Int = a
