{-# LANGUAGE TypeFamilies #-}
type family Item c
type instance Item [a] = a

noEquation :: Item Bool
noEquation = 'x'

-- A family is not injective.
backwards :: Item a ~ Item b => a -> b
backwards x = x
