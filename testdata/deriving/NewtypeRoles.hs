{-# LANGUAGE GeneralizedNewtypeDeriving, RoleAnnotations, TypeFamilies #-}
type role Sorted nominal
data Sorted a = Sorted [a]

class Sorts a where sorted :: [a] -> Sorted a
instance Sorts Int where sorted = Sorted

type family Code a
class Encodes a where encode :: a -> Code a
instance Encodes Int

newtype Age = Age Int deriving Sorts
newtype Year = Year Int deriving Encodes
