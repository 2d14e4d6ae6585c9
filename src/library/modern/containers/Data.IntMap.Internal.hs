module Data.IntMap.Internal (
  (!),
  (!?),
  (\\),
  adjust,
  adjustWithKey,
  alter,
  alterF,
  assocs,
  bin,
  binCheckLeft,
  binCheckRight,
  branchMask,
  compose,
  contramapFirstWhenMatched,
  contramapSecondWhenMatched,
  delete,
  deleteFindMax,
  deleteFindMin,
  deleteMax,
  deleteMin,
  difference,
  differenceWith,
  differenceWithKey,
  disjoint,
  dropMissing,
  elems,
  empty,
  filter,
  filterAMissing,
  filterMissing,
  filterWithKey,
  findMax,
  findMin,
  findWithDefault,
  foldMapWithKey,
  foldl,
  foldl',
  foldlWithKey,
  foldlWithKey',
  foldr,
  foldr',
  foldrWithKey,
  foldrWithKey',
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
  intFromNat,
  intersection,
  intersectionWith,
  intersectionWithKey,
  isProperSubmapOf,
  isProperSubmapOfBy,
  isSubmapOf,
  isSubmapOfBy,
  keys,
  keysSet,
  link,
  linkWithMask,
  lmapWhenMissing,
  lookup,
  lookupGE,
  lookupGT,
  lookupLE,
  lookupLT,
  lookupMax,
  lookupMin,
  map,
  mapAccum,
  mapAccumRWithKey,
  mapAccumWithKey,
  mapEither,
  mapEitherWithKey,
  mapGentlyWhenMatched,
  mapGentlyWhenMissing,
  mapKeys,
  mapKeysMonotonic,
  mapKeysWith,
  mapMaybe,
  mapMaybeMissing,
  mapMaybeWithKey,
  mapMissing,
  mapWhenMatched,
  mapWhenMissing,
  mapWithKey,
  mask,
  maskW,
  match,
  maxView,
  maxViewWithKey,
  member,
  merge,
  mergeA,
  mergeWithKey,
  mergeWithKey',
  minView,
  minViewWithKey,
  natFromInt,
  nomatch,
  notMember,
  null,
  partition,
  partitionWithKey,
  preserveMissing,
  restrictKeys,
  runWhenMatched,
  runWhenMissing,
  shorter,
  showTree,
  showTreeWith,
  singleton,
  size,
  split,
  splitLookup,
  splitRoot,
  toAscList,
  toDescList,
  toList,
  traverseMaybeMissing,
  traverseMaybeWithKey,
  traverseMissing,
  traverseWithKey,
  union,
  unionWith,
  unionWithKey,
  unions,
  unionsWith,
  update,
  updateLookupWithKey,
  updateMax,
  updateMaxWithKey,
  updateMin,
  updateMinWithKey,
  updateWithKey,
  withoutKeys,
  zero,
  zipWithAMatched,
  zipWithMatched,
  zipWithMaybeAMatched,
  zipWithMaybeMatched,
  Utils.Containers.Internal.BitUtil.highestBitMask,
  IntMap (Bin, Nil, Tip),
  Mask,
  Nat,
  Prefix,
  SimpleWhenMatched,
  SimpleWhenMissing,
  WhenMatched (WhenMatched, matchedKey),
  WhenMissing (WhenMissing, missingKey, missingSubtree),
  Data.IntSet.Internal.Key,
  ) where
data Distinct = Distinct | Nondistinct	-- Distinct Distinct Nondistinct
type role Inserted representational; data Inserted a = Inserted !(IntMap a) ![(Data.IntSet.Internal.Key, a)]	-- Inserted Inserted
type role IntMap representational; data IntMap a = Bin !Prefix !Mask !(IntMap a) !(IntMap a) | Tip !Data.IntSet.Internal.Key a | Nil	-- IntMap Bin Tip Nil
type IntSetBitMap = Word	-- IntSetBitMap
type IntSetPrefix = Int	-- IntSetPrefix
type Mask = Int	-- Mask
type Nat = Word	-- Nat
type Prefix = Int	-- Prefix
type SimpleWhenMatched = (WhenMatched Data.Functor.Identity.Identity :: * -> * -> * -> *)	-- SimpleWhenMatched
type SimpleWhenMissing = (WhenMissing Data.Functor.Identity.Identity :: * -> * -> *)	-- SimpleWhenMissing
type role SplitLookup representational; data SplitLookup a = SplitLookup !(IntMap a) !(Maybe a) !(IntMap a)	-- SplitLookup SplitLookup
type role View representational; data View a = View !Data.IntSet.Internal.Key a !(IntMap a)	-- View View
type role WhenMatched representational representational representational nominal; newtype WhenMatched (f :: * -> *) x y z = WhenMatched {matchedKey :: Data.IntSet.Internal.Key -> x -> y -> f (Maybe z)}	-- WhenMatched WhenMatched matchedKey
type role WhenMissing representational representational nominal; data WhenMissing (f :: * -> *) x y = WhenMissing {missingSubtree :: IntMap x -> f (IntMap y), missingKey :: Data.IntSet.Internal.Key -> x -> f (Maybe y)}	-- WhenMissing WhenMissing missingSubtree missingKey
(!) :: forall a. IntMap a -> Data.IntSet.Internal.Key -> a
(!?) :: forall a. IntMap a -> Data.IntSet.Internal.Key -> Maybe a; infixl 9 !?
(\\) :: forall a b. IntMap a -> IntMap b -> IntMap a; infixl 9 \\
adjust :: forall a. (a -> a) -> Data.IntSet.Internal.Key -> IntMap a -> IntMap a
adjustWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a) -> Data.IntSet.Internal.Key -> IntMap a -> IntMap a
alter :: forall a. (Maybe a -> Maybe a) -> Data.IntSet.Internal.Key -> IntMap a -> IntMap a
alterF :: forall (f :: * -> *) a. Functor f => (Maybe a -> f (Maybe a)) -> Data.IntSet.Internal.Key -> IntMap a -> f (IntMap a)
assocs :: forall a. IntMap a -> [(Data.IntSet.Internal.Key, a)]
bin :: forall a. Prefix -> Mask -> IntMap a -> IntMap a -> IntMap a
binCheckLeft :: forall a. Prefix -> Mask -> IntMap a -> IntMap a -> IntMap a
binCheckRight :: forall a. Prefix -> Mask -> IntMap a -> IntMap a -> IntMap a
branchMask :: Prefix -> Prefix -> Mask
compose :: forall c. IntMap c -> IntMap Int -> IntMap c
contramapFirstWhenMatched :: forall b a (f :: * -> *) y z. (b -> a) -> WhenMatched f a y z -> WhenMatched f b y z
contramapSecondWhenMatched :: forall b a (f :: * -> *) x z. (b -> a) -> WhenMatched f x a z -> WhenMatched f x b z
delete :: forall a. Data.IntSet.Internal.Key -> IntMap a -> IntMap a
deleteFindMax :: forall a. IntMap a -> ((Data.IntSet.Internal.Key, a), IntMap a)
deleteFindMin :: forall a. IntMap a -> ((Data.IntSet.Internal.Key, a), IntMap a)
deleteMax :: forall a. IntMap a -> IntMap a
deleteMin :: forall a. IntMap a -> IntMap a
difference :: forall a b. IntMap a -> IntMap b -> IntMap a
differenceWith :: forall a b. (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey :: forall a b. (Data.IntSet.Internal.Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
disjoint :: forall a b. IntMap a -> IntMap b -> Bool
dropMissing :: forall (f :: * -> *) x y. Applicative f => WhenMissing f x y
elems :: forall a. IntMap a -> [a]
empty :: forall a. IntMap a
filter :: forall a. (a -> Bool) -> IntMap a -> IntMap a
filterAMissing :: forall (f :: * -> *) x. Applicative f => (Data.IntSet.Internal.Key -> x -> f Bool) -> WhenMissing f x x
filterMissing :: forall (f :: * -> *) x. Applicative f => (Data.IntSet.Internal.Key -> x -> Bool) -> WhenMissing f x x
filterWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> Bool) -> IntMap a -> IntMap a
findMax :: forall a. IntMap a -> (Data.IntSet.Internal.Key, a)
findMin :: forall a. IntMap a -> (Data.IntSet.Internal.Key, a)
findWithDefault :: forall a. a -> Data.IntSet.Internal.Key -> IntMap a -> a
foldMapWithKey :: forall m a. Monoid m => (Data.IntSet.Internal.Key -> a -> m) -> IntMap a -> m
foldl :: forall a b. (a -> b -> a) -> a -> IntMap b -> a
foldl' :: forall a b. (a -> b -> a) -> a -> IntMap b -> a
foldlWithKey :: forall a b. (a -> Data.IntSet.Internal.Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey' :: forall a b. (a -> Data.IntSet.Internal.Key -> b -> a) -> a -> IntMap b -> a
foldr :: forall a b. (a -> b -> b) -> b -> IntMap a -> b
foldr' :: forall a b. (a -> b -> b) -> b -> IntMap a -> b
foldrWithKey :: forall a b. (Data.IntSet.Internal.Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey' :: forall a b. (Data.IntSet.Internal.Key -> a -> b -> b) -> b -> IntMap a -> b
fromAscList :: forall a. [(Data.IntSet.Internal.Key, a)] -> IntMap a
fromAscListWith :: forall a. (a -> a -> a) -> [(Data.IntSet.Internal.Key, a)] -> IntMap a
fromAscListWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a -> a) -> [(Data.IntSet.Internal.Key, a)] -> IntMap a
fromDistinctAscList :: forall a. [(Data.IntSet.Internal.Key, a)] -> IntMap a
fromList :: forall a. [(Data.IntSet.Internal.Key, a)] -> IntMap a
fromListWith :: forall a. (a -> a -> a) -> [(Data.IntSet.Internal.Key, a)] -> IntMap a
fromListWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a -> a) -> [(Data.IntSet.Internal.Key, a)] -> IntMap a
fromSet :: forall a. (Data.IntSet.Internal.Key -> a) -> Data.IntSet.Internal.IntSet -> IntMap a
insert :: forall a. Data.IntSet.Internal.Key -> a -> IntMap a -> IntMap a
insertLookupWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a -> a) -> Data.IntSet.Internal.Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertWith :: forall a. (a -> a -> a) -> Data.IntSet.Internal.Key -> a -> IntMap a -> IntMap a
insertWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a -> a) -> Data.IntSet.Internal.Key -> a -> IntMap a -> IntMap a
intFromNat :: Nat -> Data.IntSet.Internal.Key
intersection :: forall a b. IntMap a -> IntMap b -> IntMap a
intersectionWith :: forall a b c. (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey :: forall a b c. (Data.IntSet.Internal.Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
isProperSubmapOf :: forall a. Eq a => IntMap a -> IntMap a -> Bool
isProperSubmapOfBy :: forall a b. (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOf :: forall a. Eq a => IntMap a -> IntMap a -> Bool
isSubmapOfBy :: forall a b. (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
keys :: forall a. IntMap a -> [Data.IntSet.Internal.Key]
keysSet :: forall a. IntMap a -> Data.IntSet.Internal.IntSet
link :: forall a. Prefix -> IntMap a -> Prefix -> IntMap a -> IntMap a
linkWithMask :: forall a. Mask -> Prefix -> IntMap a -> IntMap a -> IntMap a
lmapWhenMissing :: forall b a (f :: * -> *) x. (b -> a) -> WhenMissing f a x -> WhenMissing f b x
lookup :: forall a. Data.IntSet.Internal.Key -> IntMap a -> Maybe a
lookupGE :: forall a. Data.IntSet.Internal.Key -> IntMap a -> Maybe (Data.IntSet.Internal.Key, a)
lookupGT :: forall a. Data.IntSet.Internal.Key -> IntMap a -> Maybe (Data.IntSet.Internal.Key, a)
lookupLE :: forall a. Data.IntSet.Internal.Key -> IntMap a -> Maybe (Data.IntSet.Internal.Key, a)
lookupLT :: forall a. Data.IntSet.Internal.Key -> IntMap a -> Maybe (Data.IntSet.Internal.Key, a)
lookupMax :: forall a. IntMap a -> Maybe (Data.IntSet.Internal.Key, a)
lookupMin :: forall a. IntMap a -> Maybe (Data.IntSet.Internal.Key, a)
map :: forall a b. (a -> b) -> IntMap a -> IntMap b
mapAccum :: forall a b c. (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumRWithKey :: forall a b c. (a -> Data.IntSet.Internal.Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumWithKey :: forall a b c. (a -> Data.IntSet.Internal.Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapEither :: forall a b c. (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey :: forall a b c. (Data.IntSet.Internal.Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapGentlyWhenMatched :: forall (f :: * -> *) a b x y. Functor f => (a -> b) -> WhenMatched f x y a -> WhenMatched f x y b
mapGentlyWhenMissing :: forall (f :: * -> *) a b x. Functor f => (a -> b) -> WhenMissing f x a -> WhenMissing f x b
mapKeys :: forall a. (Data.IntSet.Internal.Key -> Data.IntSet.Internal.Key) -> IntMap a -> IntMap a
mapKeysMonotonic :: forall a. (Data.IntSet.Internal.Key -> Data.IntSet.Internal.Key) -> IntMap a -> IntMap a
mapKeysWith :: forall a. (a -> a -> a) -> (Data.IntSet.Internal.Key -> Data.IntSet.Internal.Key) -> IntMap a -> IntMap a
mapMaybe :: forall a b. (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeMissing :: forall (f :: * -> *) x y. Applicative f => (Data.IntSet.Internal.Key -> x -> Maybe y) -> WhenMissing f x y
mapMaybeWithKey :: forall a b. (Data.IntSet.Internal.Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMissing :: forall (f :: * -> *) x y. Applicative f => (Data.IntSet.Internal.Key -> x -> y) -> WhenMissing f x y
mapWhenMatched :: forall (f :: * -> *) a b x y. Functor f => (a -> b) -> WhenMatched f x y a -> WhenMatched f x y b
mapWhenMissing :: forall (f :: * -> *) a b x. (Applicative f, Monad f) => (a -> b) -> WhenMissing f x a -> WhenMissing f x b
mapWithKey :: forall a b. (Data.IntSet.Internal.Key -> a -> b) -> IntMap a -> IntMap b
mask :: Data.IntSet.Internal.Key -> Mask -> Prefix
maskW :: Nat -> Nat -> Prefix
match :: Data.IntSet.Internal.Key -> Prefix -> Mask -> Bool
maxView :: forall a. IntMap a -> Maybe (a, IntMap a)
maxViewWithKey :: forall a. IntMap a -> Maybe ((Data.IntSet.Internal.Key, a), IntMap a)
member :: forall a. Data.IntSet.Internal.Key -> IntMap a -> Bool
merge :: forall a c b. SimpleWhenMissing a c -> SimpleWhenMissing b c -> SimpleWhenMatched a b c -> IntMap a -> IntMap b -> IntMap c
mergeA :: forall (f :: * -> *) a c b. Applicative f => WhenMissing f a c -> WhenMissing f b c -> WhenMatched f a b c -> IntMap a -> IntMap b -> f (IntMap c)
mergeWithKey :: forall a b c. (Data.IntSet.Internal.Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey' :: forall c a b. (Prefix -> Mask -> IntMap c -> IntMap c -> IntMap c) -> (IntMap a -> IntMap b -> IntMap c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
minView :: forall a. IntMap a -> Maybe (a, IntMap a)
minViewWithKey :: forall a. IntMap a -> Maybe ((Data.IntSet.Internal.Key, a), IntMap a)
natFromInt :: Data.IntSet.Internal.Key -> Nat
nomatch :: Data.IntSet.Internal.Key -> Prefix -> Mask -> Bool
notMember :: forall a. Data.IntSet.Internal.Key -> IntMap a -> Bool
null :: forall a. IntMap a -> Bool
partition :: forall a. (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
preserveMissing :: forall (f :: * -> *) x. Applicative f => WhenMissing f x x
restrictKeys :: forall a. IntMap a -> Data.IntSet.Internal.IntSet -> IntMap a
runWhenMatched :: forall (f :: * -> *) x y z. WhenMatched f x y z -> Data.IntSet.Internal.Key -> x -> y -> f (Maybe z)
runWhenMissing :: forall (f :: * -> *) x y. WhenMissing f x y -> Data.IntSet.Internal.Key -> x -> f (Maybe y)
shorter :: Mask -> Mask -> Bool
showTree :: forall a. Show a => IntMap a -> String
showTreeWith :: forall a. Show a => Bool -> Bool -> IntMap a -> String
singleton :: forall a. Data.IntSet.Internal.Key -> a -> IntMap a
size :: forall a. IntMap a -> Int
split :: forall a. Data.IntSet.Internal.Key -> IntMap a -> (IntMap a, IntMap a)
splitLookup :: forall a. Data.IntSet.Internal.Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitRoot :: forall a. IntMap a -> [IntMap a]
toAscList :: forall a. IntMap a -> [(Data.IntSet.Internal.Key, a)]
toDescList :: forall a. IntMap a -> [(Data.IntSet.Internal.Key, a)]
toList :: forall a. IntMap a -> [(Data.IntSet.Internal.Key, a)]
traverseMaybeMissing :: forall (f :: * -> *) x y. Applicative f => (Data.IntSet.Internal.Key -> x -> f (Maybe y)) -> WhenMissing f x y
traverseMaybeWithKey :: forall (f :: * -> *) a b. Applicative f => (Data.IntSet.Internal.Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMissing :: forall (f :: * -> *) x y. Applicative f => (Data.IntSet.Internal.Key -> x -> f y) -> WhenMissing f x y
traverseWithKey :: forall (t :: * -> *) a b. Applicative t => (Data.IntSet.Internal.Key -> a -> t b) -> IntMap a -> t (IntMap b)
union :: forall a. IntMap a -> IntMap a -> IntMap a
unionWith :: forall a. (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unions :: forall (f :: * -> *) a. Foldable f => f (IntMap a) -> IntMap a
unionsWith :: forall (f :: * -> *) a. Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
update :: forall a. (a -> Maybe a) -> Data.IntSet.Internal.Key -> IntMap a -> IntMap a
updateLookupWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> Maybe a) -> Data.IntSet.Internal.Key -> IntMap a -> (Maybe a, IntMap a)
updateMax :: forall a. (a -> Maybe a) -> IntMap a -> IntMap a
updateMaxWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMin :: forall a. (a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateWithKey :: forall a. (Data.IntSet.Internal.Key -> a -> Maybe a) -> Data.IntSet.Internal.Key -> IntMap a -> IntMap a
withoutKeys :: forall a. IntMap a -> Data.IntSet.Internal.IntSet -> IntMap a
zero :: Data.IntSet.Internal.Key -> Mask -> Bool
zipWithAMatched :: forall (f :: * -> *) x y z. Applicative f => (Data.IntSet.Internal.Key -> x -> y -> f z) -> WhenMatched f x y z
zipWithMatched :: forall (f :: * -> *) x y z. Applicative f => (Data.IntSet.Internal.Key -> x -> y -> z) -> WhenMatched f x y z
zipWithMaybeAMatched :: forall x y (f :: * -> *) z. (Data.IntSet.Internal.Key -> x -> y -> f (Maybe z)) -> WhenMatched f x y z
zipWithMaybeMatched :: forall (f :: * -> *) x y z. Applicative f => (Data.IntSet.Internal.Key -> x -> y -> Maybe z) -> WhenMatched f x y z
instance forall (f :: * -> *) x y. (Monad f, Applicative f) => Applicative (WhenMatched f x y)	--; Applicative WhenMatched
instance forall (f :: * -> *) x. (Applicative f, Monad f) => Applicative (WhenMissing f x)	--; Applicative WhenMissing
instance forall (f :: * -> *) x. (Monad f, Applicative f) => Control.Category.Category (WhenMatched f x)	--; Category WhenMatched
instance forall (f :: * -> *). (Applicative f, Monad f) => Control.Category.Category (WhenMissing f)	--; Category WhenMissing
instance forall a. Data.Data.Data a => Data.Data.Data (IntMap a)	--; Data IntMap
instance Data.Functor.Classes.Eq1 IntMap	--; Eq1 IntMap
instance forall a. Eq a => Eq (IntMap a)	--; Eq IntMap
instance Foldable IntMap	--; Foldable IntMap
instance Functor IntMap	--; Functor IntMap
instance forall (f :: * -> *) x y. Functor f => Functor (WhenMatched f x y)	--; Functor WhenMatched
instance forall (f :: * -> *) x. (Applicative f, Monad f) => Functor (WhenMissing f x)	--; Functor WhenMissing
instance forall a. GHC.Exts.IsList (IntMap a)	--; IsList IntMap
instance forall (f :: * -> *) x y. (Monad f, Applicative f) => Monad (WhenMatched f x y)	--; Monad WhenMatched
instance forall (f :: * -> *) x. (Applicative f, Monad f) => Monad (WhenMissing f x)	--; Monad WhenMissing
instance forall a. Monoid (IntMap a)	--; Monoid IntMap
instance forall a. Control.DeepSeq.NFData a => Control.DeepSeq.NFData (IntMap a)	--; NFData IntMap
instance Data.Functor.Classes.Ord1 IntMap	--; Ord1 IntMap
instance forall a. Ord a => Ord (IntMap a)	--; Ord IntMap
instance Data.Functor.Classes.Read1 IntMap	--; Read1 IntMap
instance forall e. Read e => Read (IntMap e)	--; Read IntMap
instance forall a. Semigroup (IntMap a)	--; Semigroup IntMap
instance Data.Functor.Classes.Show1 IntMap	--; Show1 IntMap
instance forall a. Show a => Show (IntMap a)	--; Show IntMap
instance Traversable IntMap	--; Traversable IntMap
type instance forall a. GHC.Exts.Item (IntMap a) = (Data.IntSet.Internal.Key, a)	--; Item IntMap
