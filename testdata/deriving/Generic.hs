{-# LANGUAGE DeriveGeneric, DefaultSignatures, FlexibleContexts, TypeOperators #-}
-- > kind --reduce 'Rep Switch'
import GHC.Generics

data Switch = On | Off deriving Generic
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Generic, Generic1)

class Fields f where fields :: f p -> Int
instance Fields U1 where fields _ = 0
instance Fields (K1 i c) where fields _ = 1
instance Fields f => Fields (M1 i c f) where fields (M1 x) = fields x
instance (Fields f, Fields g) => Fields (f :*: g) where fields (x :*: y) = fields x + fields y
instance (Fields f, Fields g) => Fields (f :+: g) where
  fields (L1 x) = fields x
  fields (R1 x) = fields x

three = fields (from (Node Leaf 'x' Leaf))
same :: Tree a -> Tree a
same = to1 . from1
