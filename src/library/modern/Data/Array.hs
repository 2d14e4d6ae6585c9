-- Immutable arrays.
module Data.Array
  ( Array,
    accum, accumArray, array, assocs, bounds, elems, indices, ixmap, listArray, (!), (//),
    module Data.Ix
  ) where

import Prelude.Core
import Data.Ix

-- Fixities

infixl 9 !, //

-- Types

data Array i e

-- Values

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
array :: Ix i => (i, i) -> [(i, e)] -> Array i e
assocs :: Ix i => Array i e -> [(i, e)]
bounds :: Array i e -> (i, i)
elems :: Array i e -> [e]
indices :: Ix i => Array i e -> [i]
ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
listArray :: Ix i => (i, i) -> [e] -> Array i e
(!) :: Ix i => Array i e -> i -> e
(//) :: Ix i => Array i e -> [(i, e)] -> Array i e

-- Instances

instance (Ix i, Eq e) => Eq (Array i e)
instance (Ix i, Ord e) => Ord (Array i e)
instance (Ix a, Show a, Show b) => Show (Array a b)
instance (Ix a, Read a, Read b) => Read (Array a b)
instance Functor (Array i)
instance Foldable (Array i)
instance Ix i => Traversable (Array i)
