module GHC.List (
  (GHC.Base.++),
  GHC.Base.foldr,
  GHC.Base.map,
  (!!),
  all,
  and,
  any,
  break,
  concat,
  concatMap,
  cycle,
  drop,
  dropWhile,
  elem,
  errorEmptyList,
  filter,
  foldl,
  foldl',
  foldl1,
  foldl1',
  foldr1,
  head,
  init,
  iterate,
  iterate',
  last,
  length,
  lookup,
  maximum,
  minimum,
  notElem,
  null,
  or,
  product,
  repeat,
  replicate,
  reverse,
  scanl,
  scanl',
  scanl1,
  scanr,
  scanr1,
  span,
  splitAt,
  sum,
  tail,
  take,
  takeWhile,
  uncons,
  unzip,
  unzip3,
  zip,
  zip3,
  zipWith,
  zipWith3,
  ) where
(!!) :: forall a. [a] -> Int -> a; infixl 9 !!
all :: forall a. (a -> Bool) -> [a] -> Bool
and :: [Bool] -> Bool
any :: forall a. (a -> Bool) -> [a] -> Bool
break :: forall a. (a -> Bool) -> [a] -> ([a], [a])
concat :: forall a. [[a]] -> [a]
concatMap :: forall a b. (a -> [b]) -> [a] -> [b]
cycle :: forall a. [a] -> [a]
drop :: forall a. Int -> [a] -> [a]
dropWhile :: forall a. (a -> Bool) -> [a] -> [a]
elem :: forall a. Eq a => a -> [a] -> Bool; infix 4 `elem`
errorEmptyList :: forall a. String -> a
filter :: forall a. (a -> Bool) -> [a] -> [a]
foldl :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldl' :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldl1 :: forall a. (a -> a -> a) -> [a] -> a
foldl1' :: forall a. (a -> a -> a) -> [a] -> a
foldr1 :: forall a. (a -> a -> a) -> [a] -> a
head :: forall a. [a] -> a
init :: forall a. [a] -> [a]
iterate :: forall a. (a -> a) -> a -> [a]
iterate' :: forall a. (a -> a) -> a -> [a]
last :: forall a. [a] -> a
length :: forall a. [a] -> Int
lookup :: forall a b. Eq a => a -> [(a, b)] -> Maybe b
maximum :: forall a. Ord a => [a] -> a
minimum :: forall a. Ord a => [a] -> a
notElem :: forall a. Eq a => a -> [a] -> Bool; infix 4 `notElem`
null :: forall a. [a] -> Bool
or :: [Bool] -> Bool
product :: forall a. Num a => [a] -> a
repeat :: forall a. a -> [a]
replicate :: forall a. Int -> a -> [a]
reverse :: forall a. [a] -> [a]
scanl :: forall b a. (b -> a -> b) -> b -> [a] -> [b]
scanl' :: forall b a. (b -> a -> b) -> b -> [a] -> [b]
scanl1 :: forall a. (a -> a -> a) -> [a] -> [a]
scanr :: forall a b. (a -> b -> b) -> b -> [a] -> [b]
scanr1 :: forall a. (a -> a -> a) -> [a] -> [a]
span :: forall a. (a -> Bool) -> [a] -> ([a], [a])
splitAt :: forall a. Int -> [a] -> ([a], [a])
sum :: forall a. Num a => [a] -> a
tail :: forall a. [a] -> [a]
take :: forall a. Int -> [a] -> [a]
takeWhile :: forall a. (a -> Bool) -> [a] -> [a]
uncons :: forall a. [a] -> Maybe (a, [a])
unzip :: forall a b. [(a, b)] -> ([a], [b])
unzip3 :: forall a b c. [(a, b, c)] -> ([a], [b], [c])
zip :: forall a b. [a] -> [b] -> [(a, b)]
zip3 :: forall a b c. [a] -> [b] -> [c] -> [(a, b, c)]
zipWith :: forall a b c. (a -> b -> c) -> [a] -> [b] -> [c]
zipWith3 :: forall a b c d. (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
