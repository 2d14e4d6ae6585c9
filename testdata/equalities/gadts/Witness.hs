{-# LANGUAGE GADTs, PolyKinds #-}
data Equal a b where Refl :: Equal a a

cast :: Equal a b -> a -> b
cast Refl x = x

chain :: Equal a b -> Equal b c -> Equal c a
chain Refl Refl = Refl

inside :: Equal (f a) (g b) -> Equal a b
inside Refl = Refl

shown :: Show a => Equal [a] [b] -> b -> String
shown Refl = show
