module Data.OldList (
  (\\),
  delete,
  deleteBy,
  deleteFirstsBy,
  dropWhileEnd,
  elemIndex,
  elemIndices,
  find,
  findIndex,
  findIndices,
  genericDrop,
  genericIndex,
  genericLength,
  genericReplicate,
  genericSplitAt,
  genericTake,
  group,
  groupBy,
  inits,
  insert,
  insertBy,
  intercalate,
  intersect,
  intersectBy,
  intersperse,
  isInfixOf,
  isPrefixOf,
  isSuffixOf,
  lines,
  mapAccumL,
  mapAccumR,
  maximumBy,
  minimumBy,
  nub,
  nubBy,
  partition,
  permutations,
  singleton,
  sort,
  sortBy,
  sortOn,
  stripPrefix,
  subsequences,
  tails,
  transpose,
  unfoldr,
  union,
  unionBy,
  unlines,
  unwords,
  unzip4,
  unzip5,
  unzip6,
  unzip7,
  words,
  zip4,
  zip5,
  zip6,
  zip7,
  zipWith4,
  zipWith5,
  zipWith6,
  zipWith7,
  (GHC.Base.++),
  GHC.Base.foldr,
  GHC.Base.map,
  (GHC.List.!!),
  GHC.List.all,
  GHC.List.and,
  GHC.List.any,
  GHC.List.break,
  GHC.List.concat,
  GHC.List.concatMap,
  GHC.List.cycle,
  GHC.List.drop,
  GHC.List.dropWhile,
  GHC.List.elem,
  GHC.List.filter,
  GHC.List.foldl,
  GHC.List.foldl',
  GHC.List.foldl1,
  GHC.List.foldl1',
  GHC.List.foldr1,
  GHC.List.head,
  GHC.List.init,
  GHC.List.iterate,
  GHC.List.iterate',
  GHC.List.last,
  GHC.List.length,
  GHC.List.lookup,
  GHC.List.maximum,
  GHC.List.minimum,
  GHC.List.notElem,
  GHC.List.null,
  GHC.List.or,
  GHC.List.product,
  GHC.List.repeat,
  GHC.List.replicate,
  GHC.List.reverse,
  GHC.List.scanl,
  GHC.List.scanl',
  GHC.List.scanl1,
  GHC.List.scanr,
  GHC.List.scanr1,
  GHC.List.span,
  GHC.List.splitAt,
  GHC.List.sum,
  GHC.List.tail,
  GHC.List.take,
  GHC.List.takeWhile,
  GHC.List.uncons,
  GHC.List.unzip,
  GHC.List.unzip3,
  GHC.List.zip,
  GHC.List.zip3,
  GHC.List.zipWith,
  GHC.List.zipWith3,
  ) where
type role SnocBuilder representational; data SnocBuilder a = SnocBuilder !Word [a] [a]	-- SnocBuilder SnocBuilder
(\\) :: forall a. Eq a => [a] -> [a] -> [a]; infix 5 \\
delete :: forall a. Eq a => a -> [a] -> [a]
deleteBy :: forall a. (a -> a -> Bool) -> a -> [a] -> [a]
deleteFirstsBy :: forall a. (a -> a -> Bool) -> [a] -> [a] -> [a]
dropWhileEnd :: forall a. (a -> Bool) -> [a] -> [a]
elemIndex :: forall a. Eq a => a -> [a] -> Maybe Int
elemIndices :: forall a. Eq a => a -> [a] -> [Int]
find :: forall a. (a -> Bool) -> [a] -> Maybe a
findIndex :: forall a. (a -> Bool) -> [a] -> Maybe Int
findIndices :: forall a. (a -> Bool) -> [a] -> [Int]
genericDrop :: forall i a. Integral i => i -> [a] -> [a]
genericIndex :: forall i a. Integral i => [a] -> i -> a
genericLength :: forall i a. Num i => [a] -> i
genericReplicate :: forall i a. Integral i => i -> a -> [a]
genericSplitAt :: forall i a. Integral i => i -> [a] -> ([a], [a])
genericTake :: forall i a. Integral i => i -> [a] -> [a]
group :: forall a. Eq a => [a] -> [[a]]
groupBy :: forall a. (a -> a -> Bool) -> [a] -> [[a]]
inits :: forall a. [a] -> [[a]]
insert :: forall a. Ord a => a -> [a] -> [a]
insertBy :: forall a. (a -> a -> Ordering) -> a -> [a] -> [a]
intercalate :: forall a. [a] -> [[a]] -> [a]
intersect :: forall a. Eq a => [a] -> [a] -> [a]
intersectBy :: forall a. (a -> a -> Bool) -> [a] -> [a] -> [a]
intersperse :: forall a. a -> [a] -> [a]
isInfixOf :: forall a. Eq a => [a] -> [a] -> Bool
isPrefixOf :: forall a. Eq a => [a] -> [a] -> Bool
isSuffixOf :: forall a. Eq a => [a] -> [a] -> Bool
lines :: String -> [String]
mapAccumL :: forall acc x y. (acc -> x -> (acc, y)) -> acc -> [x] -> (acc, [y])
mapAccumR :: forall acc x y. (acc -> x -> (acc, y)) -> acc -> [x] -> (acc, [y])
maximumBy :: forall a. (a -> a -> Ordering) -> [a] -> a
minimumBy :: forall a. (a -> a -> Ordering) -> [a] -> a
nub :: forall a. Eq a => [a] -> [a]
nubBy :: forall a. (a -> a -> Bool) -> [a] -> [a]
partition :: forall a. (a -> Bool) -> [a] -> ([a], [a])
permutations :: forall a. [a] -> [[a]]
singleton :: forall a. a -> [a]
sort :: forall a. Ord a => [a] -> [a]
sortBy :: forall a. (a -> a -> Ordering) -> [a] -> [a]
sortOn :: forall b a. Ord b => (a -> b) -> [a] -> [a]
stripPrefix :: forall a. Eq a => [a] -> [a] -> Maybe [a]
subsequences :: forall a. [a] -> [[a]]
tails :: forall a. [a] -> [[a]]
transpose :: forall a. [[a]] -> [[a]]
unfoldr :: forall b a. (b -> Maybe (a, b)) -> b -> [a]
union :: forall a. Eq a => [a] -> [a] -> [a]
unionBy :: forall a. (a -> a -> Bool) -> [a] -> [a] -> [a]
unlines :: [String] -> String
unwords :: [String] -> String
unzip4 :: forall a b c d. [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip5 :: forall a b c d e. [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip6 :: forall a b c d e f. [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip7 :: forall a b c d e f g. [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
words :: String -> [String]
zip4 :: forall a b c d. [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip5 :: forall a b c d e. [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip6 :: forall a b c d e f. [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip7 :: forall a b c d e f g. [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zipWith4 :: forall a b c d e. (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith5 :: forall a b c d e f. (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith6 :: forall a b c d e f g. (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith7 :: forall a b c d e f g h. (a -> b -> c -> d -> e -> f -> g -> h) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
