module Data.IntMap.Strict.Internal (
  (Data.IntMap.Internal.!),
  (Data.IntMap.Internal.!?),
  (Data.IntMap.Internal.\\),
  Data.IntMap.Internal.assocs,
  Data.IntMap.Internal.compose,
  Data.IntMap.Internal.delete,
  Data.IntMap.Internal.deleteFindMax,
  Data.IntMap.Internal.deleteFindMin,
  Data.IntMap.Internal.deleteMax,
  Data.IntMap.Internal.deleteMin,
  Data.IntMap.Internal.difference,
  Data.IntMap.Internal.disjoint,
  Data.IntMap.Internal.elems,
  Data.IntMap.Internal.empty,
  Data.IntMap.Internal.filter,
  Data.IntMap.Internal.filterWithKey,
  Data.IntMap.Internal.findMax,
  Data.IntMap.Internal.findMin,
  Data.IntMap.Internal.foldMapWithKey,
  Data.IntMap.Internal.foldl,
  Data.IntMap.Internal.foldl',
  Data.IntMap.Internal.foldlWithKey,
  Data.IntMap.Internal.foldlWithKey',
  Data.IntMap.Internal.foldr,
  Data.IntMap.Internal.foldr',
  Data.IntMap.Internal.foldrWithKey,
  Data.IntMap.Internal.foldrWithKey',
  Data.IntMap.Internal.intersection,
  Data.IntMap.Internal.isProperSubmapOf,
  Data.IntMap.Internal.isProperSubmapOfBy,
  Data.IntMap.Internal.isSubmapOf,
  Data.IntMap.Internal.isSubmapOfBy,
  Data.IntMap.Internal.keys,
  Data.IntMap.Internal.keysSet,
  Data.IntMap.Internal.lookup,
  Data.IntMap.Internal.lookupGE,
  Data.IntMap.Internal.lookupGT,
  Data.IntMap.Internal.lookupLE,
  Data.IntMap.Internal.lookupLT,
  Data.IntMap.Internal.lookupMax,
  Data.IntMap.Internal.lookupMin,
  Data.IntMap.Internal.mapKeys,
  Data.IntMap.Internal.mapKeysMonotonic,
  Data.IntMap.Internal.maxView,
  Data.IntMap.Internal.maxViewWithKey,
  Data.IntMap.Internal.member,
  Data.IntMap.Internal.minView,
  Data.IntMap.Internal.minViewWithKey,
  Data.IntMap.Internal.notMember,
  Data.IntMap.Internal.null,
  Data.IntMap.Internal.partition,
  Data.IntMap.Internal.partitionWithKey,
  Data.IntMap.Internal.restrictKeys,
  Data.IntMap.Internal.size,
  Data.IntMap.Internal.split,
  Data.IntMap.Internal.splitLookup,
  Data.IntMap.Internal.splitRoot,
  Data.IntMap.Internal.toAscList,
  Data.IntMap.Internal.toDescList,
  Data.IntMap.Internal.toList,
  Data.IntMap.Internal.union,
  Data.IntMap.Internal.unions,
  Data.IntMap.Internal.withoutKeys,
  Data.IntMap.Internal.DeprecatedDebug.showTree,
  Data.IntMap.Internal.DeprecatedDebug.showTreeWith,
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
  fromDistinctAscList,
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
  mapMaybeWithKey,
  mapWithKey,
  mergeWithKey,
  singleton,
  traverseMaybeWithKey,
  traverseWithKey,
  unionWith,
  unionWithKey,
  unionsWith,
  update,
  updateLookupWithKey,
  updateMax,
  updateMaxWithKey,
  updateMin,
  updateMinWithKey,
  updateWithKey,
  Data.IntMap.Internal.IntMap,
  Data.IntSet.Internal.Key,
  ) where
data Distinct = Distinct | Nondistinct	-- Distinct Distinct Nondistinct
type role Inserted representational; data Inserted a = Inserted !(Data.IntMap.Internal.IntMap a) ![(Data.IntSet.Internal.Key, a)]	-- Inserted Inserted
adjust :: forall a. (a -> a) -> Data.IntSet.Internal.Key -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
adjustWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a) -> Data.IntSet.Internal.Key -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
alter :: forall a. (Maybe a -> Maybe a) -> Data.IntSet.Internal.Key -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
alterF :: forall (f :: * -> *) a. Functor f => (Maybe a -> f (Maybe a)) -> Data.IntSet.Internal.Key -> Data.IntMap.Internal.IntMap a -> f (Data.IntMap.Internal.IntMap a)
differenceWith :: forall a b. (a -> b -> Maybe a) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap b -> Data.IntMap.Internal.IntMap a
differenceWithKey :: forall a b. (Data.IntSet.Internal.Key -> a -> b -> Maybe a) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap b -> Data.IntMap.Internal.IntMap a
findWithDefault :: forall a. a -> Data.IntSet.Internal.Key -> Data.IntMap.Internal.IntMap a -> a
fromAscList :: forall a. [(Data.IntSet.Internal.Key, a)] -> Data.IntMap.Internal.IntMap a
fromAscListWith :: forall a. (a -> a -> a) -> [(Data.IntSet.Internal.Key, a)] -> Data.IntMap.Internal.IntMap a
fromAscListWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a -> a) -> [(Data.IntSet.Internal.Key, a)] -> Data.IntMap.Internal.IntMap a
fromDistinctAscList :: forall a. [(Data.IntSet.Internal.Key, a)] -> Data.IntMap.Internal.IntMap a
fromList :: forall a. [(Data.IntSet.Internal.Key, a)] -> Data.IntMap.Internal.IntMap a
fromListWith :: forall a. (a -> a -> a) -> [(Data.IntSet.Internal.Key, a)] -> Data.IntMap.Internal.IntMap a
fromListWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a -> a) -> [(Data.IntSet.Internal.Key, a)] -> Data.IntMap.Internal.IntMap a
fromSet :: forall a. (Data.IntSet.Internal.Key -> a) -> Data.IntSet.Internal.IntSet -> Data.IntMap.Internal.IntMap a
insert :: forall a. Data.IntSet.Internal.Key -> a -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
insertLookupWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a -> a) -> Data.IntSet.Internal.Key -> a -> Data.IntMap.Internal.IntMap a -> (Maybe a, Data.IntMap.Internal.IntMap a)
insertWith :: forall a. (a -> a -> a) -> Data.IntSet.Internal.Key -> a -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
insertWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a -> a) -> Data.IntSet.Internal.Key -> a -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
intersectionWith :: forall a b c. (a -> b -> c) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap b -> Data.IntMap.Internal.IntMap c
intersectionWithKey :: forall a b c. (Data.IntSet.Internal.Key -> a -> b -> c) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap b -> Data.IntMap.Internal.IntMap c
map :: forall a b. (a -> b) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap b
mapAccum :: forall a b c. (a -> b -> (a, c)) -> a -> Data.IntMap.Internal.IntMap b -> (a, Data.IntMap.Internal.IntMap c)
mapAccumRWithKey :: forall a b c. (a -> Data.IntSet.Internal.Key -> b -> (a, c)) -> a -> Data.IntMap.Internal.IntMap b -> (a, Data.IntMap.Internal.IntMap c)
mapAccumWithKey :: forall a b c. (a -> Data.IntSet.Internal.Key -> b -> (a, c)) -> a -> Data.IntMap.Internal.IntMap b -> (a, Data.IntMap.Internal.IntMap c)
mapEither :: forall a b c. (a -> Either b c) -> Data.IntMap.Internal.IntMap a -> (Data.IntMap.Internal.IntMap b, Data.IntMap.Internal.IntMap c)
mapEitherWithKey :: forall a b c. (Data.IntSet.Internal.Key -> a -> Either b c) -> Data.IntMap.Internal.IntMap a -> (Data.IntMap.Internal.IntMap b, Data.IntMap.Internal.IntMap c)
mapKeysWith :: forall a. (a -> a -> a) -> (Data.IntSet.Internal.Key -> Data.IntSet.Internal.Key) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
mapMaybe :: forall a b. (a -> Maybe b) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap b
mapMaybeWithKey :: forall a b. (Data.IntSet.Internal.Key -> a -> Maybe b) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap b
mapWithKey :: forall a b. (Data.IntSet.Internal.Key -> a -> b) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap b
mergeWithKey :: forall a b c. (Data.IntSet.Internal.Key -> a -> b -> Maybe c) -> (Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap c) -> (Data.IntMap.Internal.IntMap b -> Data.IntMap.Internal.IntMap c) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap b -> Data.IntMap.Internal.IntMap c
singleton :: forall a. Data.IntSet.Internal.Key -> a -> Data.IntMap.Internal.IntMap a
traverseMaybeWithKey :: forall (f :: * -> *) a b. Applicative f => (Data.IntSet.Internal.Key -> a -> f (Maybe b)) -> Data.IntMap.Internal.IntMap a -> f (Data.IntMap.Internal.IntMap b)
traverseWithKey :: forall (t :: * -> *) a b. Applicative t => (Data.IntSet.Internal.Key -> a -> t b) -> Data.IntMap.Internal.IntMap a -> t (Data.IntMap.Internal.IntMap b)
unionWith :: forall a. (a -> a -> a) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
unionWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a -> a) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
unionsWith :: forall (f :: * -> *) a. Foldable f => (a -> a -> a) -> f (Data.IntMap.Internal.IntMap a) -> Data.IntMap.Internal.IntMap a
update :: forall a. (a -> Maybe a) -> Data.IntSet.Internal.Key -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
updateLookupWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> Maybe a) -> Data.IntSet.Internal.Key -> Data.IntMap.Internal.IntMap a -> (Maybe a, Data.IntMap.Internal.IntMap a)
updateMax :: forall a. (a -> Maybe a) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
updateMaxWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> Maybe a) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
updateMin :: forall a. (a -> Maybe a) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
updateMinWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> Maybe a) -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
updateWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> Maybe a) -> Data.IntSet.Internal.Key -> Data.IntMap.Internal.IntMap a -> Data.IntMap.Internal.IntMap a
