-- args: --dialect modern
{-# LANGUAGE TypeFamilies, TypeFamilyDependencies #-}
module RefusedAssociated where

class Container f where
  type Item f
  type Item [a] = a
  type Unrelated b

type family Loose a

instance Container [a] where
  type Item [Int] = Int

instance Container Bool where
  type Loose Bool = Int

type instance Item Char = Int

instance Container (Loose a)

type family Backwards a = r | a -> r
