{-# LANGUAGE MultiParamTypeClasses #-}
class Convert a b where convert :: a -> b
instance Convert Bool Int where convert = fromEnum
class Axiom where given :: Bool
instance Axiom where given = True
twice x = (convert x, convert x)
one = convert given :: Int
