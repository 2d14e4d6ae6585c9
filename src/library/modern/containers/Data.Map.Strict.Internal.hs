module Data.Map.Strict.Internal (
  (Data.Map.Internal.!),
  (Data.Map.Internal.!?),
  (Data.Map.Internal.\\),
  Data.Map.Internal.assocs,
  Data.Map.Internal.compose,
  Data.Map.Internal.delete,
  Data.Map.Internal.deleteAt,
  Data.Map.Internal.deleteFindMax,
  Data.Map.Internal.deleteFindMin,
  Data.Map.Internal.deleteMax,
  Data.Map.Internal.deleteMin,
  Data.Map.Internal.difference,
  Data.Map.Internal.disjoint,
  Data.Map.Internal.drop,
  Data.Map.Internal.dropMissing,
  Data.Map.Internal.dropWhileAntitone,
  Data.Map.Internal.elemAt,
  Data.Map.Internal.elems,
  Data.Map.Internal.empty,
  Data.Map.Internal.filter,
  Data.Map.Internal.filterAMissing,
  Data.Map.Internal.filterMissing,
  Data.Map.Internal.filterWithKey,
  Data.Map.Internal.findIndex,
  Data.Map.Internal.findMax,
  Data.Map.Internal.findMin,
  Data.Map.Internal.foldMapWithKey,
  Data.Map.Internal.foldl,
  Data.Map.Internal.foldl',
  Data.Map.Internal.foldlWithKey,
  Data.Map.Internal.foldlWithKey',
  Data.Map.Internal.foldr,
  Data.Map.Internal.foldr',
  Data.Map.Internal.foldrWithKey,
  Data.Map.Internal.foldrWithKey',
  Data.Map.Internal.intersection,
  Data.Map.Internal.isProperSubmapOf,
  Data.Map.Internal.isProperSubmapOfBy,
  Data.Map.Internal.isSubmapOf,
  Data.Map.Internal.isSubmapOfBy,
  Data.Map.Internal.keys,
  Data.Map.Internal.keysSet,
  Data.Map.Internal.lookup,
  Data.Map.Internal.lookupGE,
  Data.Map.Internal.lookupGT,
  Data.Map.Internal.lookupIndex,
  Data.Map.Internal.lookupLE,
  Data.Map.Internal.lookupLT,
  Data.Map.Internal.lookupMax,
  Data.Map.Internal.lookupMin,
  Data.Map.Internal.mapKeys,
  Data.Map.Internal.mapKeysMonotonic,
  Data.Map.Internal.maxView,
  Data.Map.Internal.maxViewWithKey,
  Data.Map.Internal.member,
  Data.Map.Internal.merge,
  Data.Map.Internal.mergeA,
  Data.Map.Internal.minView,
  Data.Map.Internal.minViewWithKey,
  Data.Map.Internal.notMember,
  Data.Map.Internal.null,
  Data.Map.Internal.partition,
  Data.Map.Internal.partitionWithKey,
  Data.Map.Internal.preserveMissing,
  Data.Map.Internal.preserveMissing',
  Data.Map.Internal.restrictKeys,
  Data.Map.Internal.runWhenMatched,
  Data.Map.Internal.runWhenMissing,
  Data.Map.Internal.size,
  Data.Map.Internal.spanAntitone,
  Data.Map.Internal.split,
  Data.Map.Internal.splitAt,
  Data.Map.Internal.splitLookup,
  Data.Map.Internal.splitRoot,
  Data.Map.Internal.take,
  Data.Map.Internal.takeWhileAntitone,
  Data.Map.Internal.toAscList,
  Data.Map.Internal.toDescList,
  Data.Map.Internal.toList,
  Data.Map.Internal.union,
  Data.Map.Internal.unions,
  Data.Map.Internal.withoutKeys,
  Data.Map.Internal.Debug.valid,
  Data.Map.Internal.DeprecatedShowTree.showTree,
  Data.Map.Internal.DeprecatedShowTree.showTreeWith,
  adjust,
  adjustWithKey,
  alter,
  alterF,
  differenceWith,
  differenceWithKey,
  findWithDefault,
  fromAscList,
  fromAscListWith,
  fromAscListWithKey,
  fromDescList,
  fromDescListWith,
  fromDescListWithKey,
  fromDistinctAscList,
  fromDistinctDescList,
  fromList,
  fromListWith,
  fromListWithKey,
  fromSet,
  insert,
  insertLookupWithKey,
  insertWith,
  insertWithKey,
  intersectionWith,
  intersectionWithKey,
  map,
  mapAccum,
  mapAccumRWithKey,
  mapAccumWithKey,
  mapEither,
  mapEitherWithKey,
  mapKeysWith,
  mapMaybe,
  mapMaybeMissing,
  mapMaybeWithKey,
  mapMissing,
  mapWhenMatched,
  mapWhenMissing,
  mapWithKey,
  mergeWithKey,
  singleton,
  traverseMaybeMissing,
  traverseMaybeWithKey,
  traverseMissing,
  traverseWithKey,
  unionWith,
  unionWithKey,
  unionsWith,
  update,
  updateAt,
  updateLookupWithKey,
  updateMax,
  updateMaxWithKey,
  updateMin,
  updateMinWithKey,
  updateWithKey,
  zipWithAMatched,
  zipWithMatched,
  zipWithMaybeAMatched,
  zipWithMaybeMatched,
  Data.Map.Internal.Map (Bin, Tip),
  Data.Map.Internal.SimpleWhenMatched,
  Data.Map.Internal.SimpleWhenMissing,
  Data.Map.Internal.Size,
  Data.Map.Internal.WhenMatched (WhenMatched, matchedKey),
  Data.Map.Internal.WhenMissing (WhenMissing, missingKey, missingSubtree),
  ) where
adjust :: forall k a. Ord k => (a -> a) -> k -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
adjustWithKey :: forall k a. Ord k => (k -> a -> a) -> k -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
alter :: forall k a. Ord k => (Maybe a -> Maybe a) -> k -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
alterF :: forall (f :: * -> *) k a. (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Data.Map.Internal.Map k a -> f (Data.Map.Internal.Map k a)
differenceWith :: forall k a b. Ord k => (a -> b -> Maybe a) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k b -> Data.Map.Internal.Map k a
differenceWithKey :: forall k a b. Ord k => (k -> a -> b -> Maybe a) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k b -> Data.Map.Internal.Map k a
findWithDefault :: forall k a. Ord k => a -> k -> Data.Map.Internal.Map k a -> a
fromAscList :: forall k a. Eq k => [(k, a)] -> Data.Map.Internal.Map k a
fromAscListWith :: forall k a. Eq k => (a -> a -> a) -> [(k, a)] -> Data.Map.Internal.Map k a
fromAscListWithKey :: forall k a. Eq k => (k -> a -> a -> a) -> [(k, a)] -> Data.Map.Internal.Map k a
fromDescList :: forall k a. Eq k => [(k, a)] -> Data.Map.Internal.Map k a
fromDescListWith :: forall k a. Eq k => (a -> a -> a) -> [(k, a)] -> Data.Map.Internal.Map k a
fromDescListWithKey :: forall k a. Eq k => (k -> a -> a -> a) -> [(k, a)] -> Data.Map.Internal.Map k a
fromDistinctAscList :: forall k a. [(k, a)] -> Data.Map.Internal.Map k a
fromDistinctDescList :: forall k a. [(k, a)] -> Data.Map.Internal.Map k a
fromList :: forall k a. Ord k => [(k, a)] -> Data.Map.Internal.Map k a
fromListWith :: forall k a. Ord k => (a -> a -> a) -> [(k, a)] -> Data.Map.Internal.Map k a
fromListWithKey :: forall k a. Ord k => (k -> a -> a -> a) -> [(k, a)] -> Data.Map.Internal.Map k a
fromSet :: forall k a. (k -> a) -> Data.Set.Internal.Set k -> Data.Map.Internal.Map k a
insert :: forall k a. Ord k => k -> a -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
insertLookupWithKey :: forall k a. Ord k => (k -> a -> a -> a) -> k -> a -> Data.Map.Internal.Map k a -> (Maybe a, Data.Map.Internal.Map k a)
insertWith :: forall k a. Ord k => (a -> a -> a) -> k -> a -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
insertWithKey :: forall k a. Ord k => (k -> a -> a -> a) -> k -> a -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
intersectionWith :: forall k a b c. Ord k => (a -> b -> c) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k b -> Data.Map.Internal.Map k c
intersectionWithKey :: forall k a b c. Ord k => (k -> a -> b -> c) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k b -> Data.Map.Internal.Map k c
map :: forall a b k. (a -> b) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k b
mapAccum :: forall a b c k. (a -> b -> (a, c)) -> a -> Data.Map.Internal.Map k b -> (a, Data.Map.Internal.Map k c)
mapAccumRWithKey :: forall a k b c. (a -> k -> b -> (a, c)) -> a -> Data.Map.Internal.Map k b -> (a, Data.Map.Internal.Map k c)
mapAccumWithKey :: forall a k b c. (a -> k -> b -> (a, c)) -> a -> Data.Map.Internal.Map k b -> (a, Data.Map.Internal.Map k c)
mapEither :: forall a b c k. (a -> Either b c) -> Data.Map.Internal.Map k a -> (Data.Map.Internal.Map k b, Data.Map.Internal.Map k c)
mapEitherWithKey :: forall k a b c. (k -> a -> Either b c) -> Data.Map.Internal.Map k a -> (Data.Map.Internal.Map k b, Data.Map.Internal.Map k c)
mapKeysWith :: forall k2 a k1. Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Data.Map.Internal.Map k1 a -> Data.Map.Internal.Map k2 a
mapMaybe :: forall a b k. (a -> Maybe b) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k b
mapMaybeMissing :: forall (f :: * -> *) k x y. Applicative f => (k -> x -> Maybe y) -> Data.Map.Internal.WhenMissing f k x y
mapMaybeWithKey :: forall k a b. (k -> a -> Maybe b) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k b
mapMissing :: forall (f :: * -> *) k x y. Applicative f => (k -> x -> y) -> Data.Map.Internal.WhenMissing f k x y
mapWhenMatched :: forall (f :: * -> *) a b k x y. Functor f => (a -> b) -> Data.Map.Internal.WhenMatched f k x y a -> Data.Map.Internal.WhenMatched f k x y b
mapWhenMissing :: forall (f :: * -> *) a b k x. Functor f => (a -> b) -> Data.Map.Internal.WhenMissing f k x a -> Data.Map.Internal.WhenMissing f k x b
mapWithKey :: forall k a b. (k -> a -> b) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k b
mergeWithKey :: forall k a b c. Ord k => (k -> a -> b -> Maybe c) -> (Data.Map.Internal.Map k a -> Data.Map.Internal.Map k c) -> (Data.Map.Internal.Map k b -> Data.Map.Internal.Map k c) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k b -> Data.Map.Internal.Map k c
singleton :: forall k a. k -> a -> Data.Map.Internal.Map k a
traverseMaybeMissing :: forall (f :: * -> *) k x y. Applicative f => (k -> x -> f (Maybe y)) -> Data.Map.Internal.WhenMissing f k x y
traverseMaybeWithKey :: forall (f :: * -> *) k a b. Applicative f => (k -> a -> f (Maybe b)) -> Data.Map.Internal.Map k a -> f (Data.Map.Internal.Map k b)
traverseMissing :: forall (f :: * -> *) k x y. Applicative f => (k -> x -> f y) -> Data.Map.Internal.WhenMissing f k x y
traverseWithKey :: forall (t :: * -> *) k a b. Applicative t => (k -> a -> t b) -> Data.Map.Internal.Map k a -> t (Data.Map.Internal.Map k b)
unionWith :: forall k a. Ord k => (a -> a -> a) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
unionWithKey :: forall k a. Ord k => (k -> a -> a -> a) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
unionsWith :: forall (f :: * -> *) k a. (Foldable f, Ord k) => (a -> a -> a) -> f (Data.Map.Internal.Map k a) -> Data.Map.Internal.Map k a
update :: forall k a. Ord k => (a -> Maybe a) -> k -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
updateAt :: forall k a. (k -> a -> Maybe a) -> Int -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
updateLookupWithKey :: forall k a. Ord k => (k -> a -> Maybe a) -> k -> Data.Map.Internal.Map k a -> (Maybe a, Data.Map.Internal.Map k a)
updateMax :: forall a k. (a -> Maybe a) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
updateMaxWithKey :: forall k a. (k -> a -> Maybe a) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
updateMin :: forall a k. (a -> Maybe a) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
updateMinWithKey :: forall k a. (k -> a -> Maybe a) -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
updateWithKey :: forall k a. Ord k => (k -> a -> Maybe a) -> k -> Data.Map.Internal.Map k a -> Data.Map.Internal.Map k a
zipWithAMatched :: forall (f :: * -> *) k x y z. Applicative f => (k -> x -> y -> f z) -> Data.Map.Internal.WhenMatched f k x y z
zipWithMatched :: forall (f :: * -> *) k x y z. Applicative f => (k -> x -> y -> z) -> Data.Map.Internal.WhenMatched f k x y z
zipWithMaybeAMatched :: forall (f :: * -> *) k x y z. Applicative f => (k -> x -> y -> f (Maybe z)) -> Data.Map.Internal.WhenMatched f k x y z
zipWithMaybeMatched :: forall (f :: * -> *) k x y z. Applicative f => (k -> x -> y -> Maybe z) -> Data.Map.Internal.WhenMatched f k x y z
