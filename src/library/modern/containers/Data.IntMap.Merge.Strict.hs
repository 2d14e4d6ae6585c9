module Data.IntMap.Merge.Strict (
  Data.IntMap.Internal.dropMissing,
  Data.IntMap.Internal.filterAMissing,
  Data.IntMap.Internal.filterMissing,
  Data.IntMap.Internal.merge,
  Data.IntMap.Internal.mergeA,
  Data.IntMap.Internal.preserveMissing,
  Data.IntMap.Internal.runWhenMatched,
  Data.IntMap.Internal.runWhenMissing,
  mapMaybeMissing,
  mapMissing,
  mapWhenMatched,
  mapWhenMissing,
  traverseMaybeMissing,
  traverseMissing,
  zipWithAMatched,
  zipWithMatched,
  zipWithMaybeAMatched,
  zipWithMaybeMatched,
  Data.IntMap.Internal.SimpleWhenMatched,
  Data.IntMap.Internal.SimpleWhenMissing,
  Data.IntMap.Internal.WhenMatched,
  Data.IntMap.Internal.WhenMissing,
  ) where
mapMaybeMissing :: forall (f :: * -> *) x y. Applicative f => (Data.IntSet.Internal.Key -> x -> Maybe y) -> Data.IntMap.Internal.WhenMissing f x y
mapMissing :: forall (f :: * -> *) x y. Applicative f => (Data.IntSet.Internal.Key -> x -> y) -> Data.IntMap.Internal.WhenMissing f x y
mapWhenMatched :: forall (f :: * -> *) a b x y. Functor f => (a -> b) -> Data.IntMap.Internal.WhenMatched f x y a -> Data.IntMap.Internal.WhenMatched f x y b
mapWhenMissing :: forall (f :: * -> *) a b x. Functor f => (a -> b) -> Data.IntMap.Internal.WhenMissing f x a -> Data.IntMap.Internal.WhenMissing f x b
traverseMaybeMissing :: forall (f :: * -> *) x y. Applicative f => (Data.IntSet.Internal.Key -> x -> f (Maybe y)) -> Data.IntMap.Internal.WhenMissing f x y
traverseMissing :: forall (f :: * -> *) x y. Applicative f => (Data.IntSet.Internal.Key -> x -> f y) -> Data.IntMap.Internal.WhenMissing f x y
zipWithAMatched :: forall (f :: * -> *) x y z. Applicative f => (Data.IntSet.Internal.Key -> x -> y -> f z) -> Data.IntMap.Internal.WhenMatched f x y z
zipWithMatched :: forall (f :: * -> *) x y z. Applicative f => (Data.IntSet.Internal.Key -> x -> y -> z) -> Data.IntMap.Internal.WhenMatched f x y z
zipWithMaybeAMatched :: forall (f :: * -> *) x y z. Applicative f => (Data.IntSet.Internal.Key -> x -> y -> f (Maybe z)) -> Data.IntMap.Internal.WhenMatched f x y z
zipWithMaybeMatched :: forall (f :: * -> *) x y z. Applicative f => (Data.IntSet.Internal.Key -> x -> y -> Maybe z) -> Data.IntMap.Internal.WhenMatched f x y z
