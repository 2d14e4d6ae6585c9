{-# LANGUAGE DeriveDataTypeable #-}
-- > prove 'Data (Tree Int)'
import Data.Data

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Data, Typeable)
data Opaque = Opaque
data Holder = Holder Opaque deriving Data

root = toConstr (Node Leaf 'x' Leaf)
