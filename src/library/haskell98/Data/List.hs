-- Operations on lists.
module Data.List
  ( elemIndex, elemIndices, find, findIndex, findIndices, isPrefixOf, isSuffixOf, isInfixOf, nub,
    nubBy, delete, deleteBy, (\\), union, intersect, deleteFirstsBy, unionBy, intersectBy,
    intersperse, transpose, partition, group, groupBy, inits, tails, foldl', foldl1', mapAccumL,
    mapAccumR, unfoldr, sort, sortBy, insert, insertBy, maximumBy, minimumBy, genericLength,
    genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate, zip4, zip5, zip6,
    zip7, zipWith4, zipWith5, zipWith6, zipWith7, unzip4, unzip5, unzip6, unzip7,
    map, (++), filter, concat, concatMap, head, last, tail, init, null, length, (!!), foldl, foldl1,
    scanl, scanl1, foldr, foldr1, scanr, scanr1, iterate, repeat, replicate, cycle, take, drop,
    splitAt, takeWhile, dropWhile, span, break, lines, words, unlines, unwords, reverse, and, or,
    any, all, elem, notElem, lookup, sum, product, maximum, minimum, zip, zip3, zipWith, zipWith3,
    unzip, unzip3
  ) where

import Prelude.Core

infix 5 \\

-- Searching

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndices :: Eq a => a -> [a] -> [Int]
find :: (a -> Bool) -> [a] -> Maybe a
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndices :: (a -> Bool) -> [a] -> [Int]
isPrefixOf, isSuffixOf, isInfixOf :: Eq a => [a] -> [a] -> Bool

-- Lists as sets

nub :: Eq a => [a] -> [a]
nubBy :: (a -> a -> Bool) -> [a] -> [a]
delete :: Eq a => a -> [a] -> [a]
deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]

-- Rearranging

intersperse :: a -> [a] -> [a]
transpose :: [[a]] -> [[a]]
partition :: (a -> Bool) -> [a] -> ([a], [a])
group :: Eq a => [a] -> [[a]]
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
inits, tails :: [a] -> [[a]]

-- Folding and unfolding

foldl' :: (a -> b -> a) -> a -> [b] -> a
foldl1' :: (a -> a -> a) -> [a] -> a
mapAccumL, mapAccumR :: (a -> b -> (a, c)) -> a -> [b] -> (a, [c])
unfoldr :: (b -> Maybe (a, b)) -> b -> [a]

-- Ordering

sort :: Ord a => [a] -> [a]
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
insert :: Ord a => a -> [a] -> [a]
insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
maximumBy, minimumBy :: (a -> a -> Ordering) -> [a] -> a

-- Lengths and positions of any numeric type

-- The Report asks for Integral here. List shares this entity, and Hugs and GHC ask only for Num.
genericLength :: Num a => [b] -> a
genericTake, genericDrop :: Integral a => a -> [b] -> [b]
genericSplitAt :: Integral a => a -> [b] -> ([b], [b])
genericIndex :: Integral a => [b] -> a -> b
genericReplicate :: Integral a => a -> b -> [b]

-- Zipping

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith7
  :: (a -> b -> c -> d -> e -> f -> g -> h) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
