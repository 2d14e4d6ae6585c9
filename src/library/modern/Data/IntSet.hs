-- Sets of Int.
module Data.IntSet
  ( IntSet, Key,
    alterF, delete, deleteFindMax, deleteFindMin, deleteMax, deleteMin, difference, disjoint, elems,
    empty, filter, findMax, findMin, fold, foldl, foldl', foldr, foldr', fromAscList,
    fromDistinctAscList, fromList, insert, intersection, isProperSubsetOf, isSubsetOf, lookupGE,
    lookupGT, lookupLE, lookupLT, map, mapMonotonic, maxView, member, minView, notMember, null,
    partition, showTree, showTreeWith, singleton, size, split, splitMember, splitRoot, toAscList,
    toDescList, toList, union, unions, (\\)
  ) where

import Prelude.Core hiding (filter, fold, foldl, foldl', foldr, foldr', map, null, toList)

-- Fixities

infixl 9 \\

-- Types

data IntSet

type Key = Int

-- Values

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
delete, insert :: Key -> IntSet -> IntSet
deleteFindMax, deleteFindMin :: IntSet -> (Key, IntSet)
deleteMax, deleteMin :: IntSet -> IntSet
difference, intersection, union, (\\) :: IntSet -> IntSet -> IntSet
disjoint, isProperSubsetOf, isSubsetOf :: IntSet -> IntSet -> Bool
elems, toAscList, toDescList, toList :: IntSet -> [Key]
empty :: IntSet
filter :: (Key -> Bool) -> IntSet -> IntSet
findMax, findMin :: IntSet -> Key
fold, foldr, foldr' :: (Key -> b -> b) -> b -> IntSet -> b
foldl, foldl' :: (a -> Key -> a) -> a -> IntSet -> a
fromAscList, fromDistinctAscList, fromList :: [Key] -> IntSet
lookupGE, lookupGT, lookupLE, lookupLT :: Key -> IntSet -> Maybe Key
map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
maxView, minView :: IntSet -> Maybe (Key, IntSet)
member, notMember :: Key -> IntSet -> Bool
null :: IntSet -> Bool
partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
showTree :: IntSet -> String
showTreeWith :: Bool -> Bool -> IntSet -> String
singleton :: Key -> IntSet
size :: IntSet -> Int
split :: Key -> IntSet -> (IntSet, IntSet)
splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitRoot :: IntSet -> [IntSet]
unions :: Foldable f => f IntSet -> IntSet

-- Instances

instance Eq IntSet
instance Ord IntSet
instance Show IntSet
instance Read IntSet
instance Semigroup IntSet
instance Monoid IntSet
