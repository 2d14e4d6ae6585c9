module Data.Map.Internal (
  (!),
  (!?),
  (\\),
  adjust,
  adjustWithKey,
  alter,
  alterF,
  assocs,
  atKeyImpl,
  atKeyPlain,
  balance,
  balanceL,
  balanceR,
  bin,
  compose,
  contramapFirstWhenMatched,
  contramapSecondWhenMatched,
  delete,
  deleteAt,
  deleteFindMax,
  deleteFindMin,
  deleteMax,
  deleteMin,
  delta,
  difference,
  differenceWith,
  differenceWithKey,
  disjoint,
  drop,
  dropMissing,
  dropWhileAntitone,
  elemAt,
  elems,
  empty,
  filter,
  filterAMissing,
  filterMissing,
  filterWithKey,
  findIndex,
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
  fromDescList,
  fromDescListWith,
  fromDescListWithKey,
  fromDistinctAscList,
  fromDistinctDescList,
  fromList,
  fromListWith,
  fromListWithKey,
  fromSet,
  glue,
  insert,
  insertLookupWithKey,
  insertMax,
  insertWith,
  insertWithKey,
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
  link2,
  lmapWhenMissing,
  lookup,
  lookupGE,
  lookupGT,
  lookupIndex,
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
  maxView,
  maxViewWithKey,
  member,
  merge,
  mergeA,
  mergeWithKey,
  minView,
  minViewWithKey,
  notMember,
  null,
  partition,
  partitionWithKey,
  preserveMissing,
  preserveMissing',
  restrictKeys,
  runWhenMatched,
  runWhenMissing,
  singleton,
  size,
  spanAntitone,
  split,
  splitAt,
  splitLookup,
  splitRoot,
  take,
  takeWhileAntitone,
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
  updateAt,
  updateLookupWithKey,
  updateMax,
  updateMaxWithKey,
  updateMin,
  updateMinWithKey,
  updateWithKey,
  withoutKeys,
  zipWithAMatched,
  zipWithMatched,
  zipWithMaybeAMatched,
  zipWithMaybeMatched,
  Data.Functor.Identity.Identity (Identity, runIdentity),
  AreWeStrict (Lazy, Strict),
  Map (Bin, Tip),
  SimpleWhenMatched,
  SimpleWhenMissing,
  Size,
  WhenMatched (WhenMatched, matchedKey),
  WhenMissing (WhenMissing, missingKey, missingSubtree),
  Utils.Containers.Internal.StrictMaybe.MaybeS (JustS, NothingS),
  ) where
type role Altered nominal representational; data Altered k a = AltSmaller !(Map k a) | AltBigger !(Map k a) | AltAdj !(Map k a) | AltSame	-- Altered AltSmaller AltBigger AltAdj AltSame
data AreWeStrict = Strict | Lazy	-- AreWeStrict Strict Lazy
type role Map nominal representational; data Map k a = Bin !Size !k a !(Map k a) !(Map k a) | Tip	-- Map Bin Tip
type role MaxView nominal representational; data MaxView k a = MaxView !k a !(Map k a)	-- MaxView MaxView
type role MinView nominal representational; data MinView k a = MinView !k a !(Map k a)	-- MinView MinView
type SimpleWhenMatched = (WhenMatched Data.Functor.Identity.Identity :: * -> * -> * -> * -> *)	-- SimpleWhenMatched
type SimpleWhenMissing = (WhenMissing Data.Functor.Identity.Identity :: * -> * -> * -> *)	-- SimpleWhenMissing
type Size = Int	-- Size
type role StrictTriple representational representational representational; data StrictTriple a b c = StrictTriple !a !b !c	-- StrictTriple StrictTriple
type role TraceResult representational; data TraceResult a = TraceResult (Maybe a) !Utils.Containers.Internal.BitQueue.BitQueue	-- TraceResult TraceResult
type role WhenMatched representational representational representational representational nominal; newtype WhenMatched (f :: * -> *) k x y z = WhenMatched {matchedKey :: k -> x -> y -> f (Maybe z)}	-- WhenMatched WhenMatched matchedKey
type role WhenMissing representational nominal representational nominal; data WhenMissing (f :: * -> *) k x y = WhenMissing {missingSubtree :: Map k x -> f (Map k y), missingKey :: k -> x -> f (Maybe y)}	-- WhenMissing WhenMissing missingSubtree missingKey
(!) :: forall k a. Ord k => Map k a -> k -> a; infixl 9 !
(!?) :: forall k a. Ord k => Map k a -> k -> Maybe a; infixl 9 !?
(\\) :: forall k a b. Ord k => Map k a -> Map k b -> Map k a; infixl 9 \\
adjust :: forall k a. Ord k => (a -> a) -> k -> Map k a -> Map k a
adjustWithKey :: forall k a. Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
alter :: forall k a. Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alterF :: forall (f :: * -> *) k a. (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
assocs :: forall k a. Map k a -> [(k, a)]
atKeyImpl :: forall (f :: * -> *) k a. (Functor f, Ord k) => AreWeStrict -> k -> (Maybe a -> f (Maybe a)) -> Map k a -> f (Map k a)
atKeyPlain :: forall k a. Ord k => AreWeStrict -> k -> (Maybe a -> Maybe a) -> Map k a -> Map k a
balance :: forall k a. k -> a -> Map k a -> Map k a -> Map k a
balanceL :: forall k a. k -> a -> Map k a -> Map k a -> Map k a
balanceR :: forall k a. k -> a -> Map k a -> Map k a -> Map k a
bin :: forall k a. k -> a -> Map k a -> Map k a -> Map k a
compose :: forall b c a. Ord b => Map b c -> Map a b -> Map a c
contramapFirstWhenMatched :: forall b a (f :: * -> *) k y z. (b -> a) -> WhenMatched f k a y z -> WhenMatched f k b y z
contramapSecondWhenMatched :: forall b a (f :: * -> *) k x z. (b -> a) -> WhenMatched f k x a z -> WhenMatched f k x b z
delete :: forall k a. Ord k => k -> Map k a -> Map k a
deleteAt :: forall k a. Int -> Map k a -> Map k a
deleteFindMax :: forall k a. Map k a -> ((k, a), Map k a)
deleteFindMin :: forall k a. Map k a -> ((k, a), Map k a)
deleteMax :: forall k a. Map k a -> Map k a
deleteMin :: forall k a. Map k a -> Map k a
delta :: Int
difference :: forall k a b. Ord k => Map k a -> Map k b -> Map k a
differenceWith :: forall k a b. Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey :: forall k a b. Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
disjoint :: forall k a b. Ord k => Map k a -> Map k b -> Bool
drop :: forall k a. Int -> Map k a -> Map k a
dropMissing :: forall (f :: * -> *) k x y. Applicative f => WhenMissing f k x y
dropWhileAntitone :: forall k a. (k -> Bool) -> Map k a -> Map k a
elemAt :: forall k a. Int -> Map k a -> (k, a)
elems :: forall k a. Map k a -> [a]
empty :: forall k a. Map k a
filter :: forall a k. (a -> Bool) -> Map k a -> Map k a
filterAMissing :: forall (f :: * -> *) k x. Applicative f => (k -> x -> f Bool) -> WhenMissing f k x x
filterMissing :: forall (f :: * -> *) k x. Applicative f => (k -> x -> Bool) -> WhenMissing f k x x
filterWithKey :: forall k a. (k -> a -> Bool) -> Map k a -> Map k a
findIndex :: forall k a. Ord k => k -> Map k a -> Int
findMax :: forall k a. Map k a -> (k, a)
findMin :: forall k a. Map k a -> (k, a)
findWithDefault :: forall k a. Ord k => a -> k -> Map k a -> a
foldMapWithKey :: forall m k a. Monoid m => (k -> a -> m) -> Map k a -> m
foldl :: forall a b k. (a -> b -> a) -> a -> Map k b -> a
foldl' :: forall a b k. (a -> b -> a) -> a -> Map k b -> a
foldlWithKey :: forall a k b. (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey' :: forall a k b. (a -> k -> b -> a) -> a -> Map k b -> a
foldr :: forall a b k. (a -> b -> b) -> b -> Map k a -> b
foldr' :: forall a b k. (a -> b -> b) -> b -> Map k a -> b
foldrWithKey :: forall k a b. (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' :: forall k a b. (k -> a -> b -> b) -> b -> Map k a -> b
fromAscList :: forall k a. Eq k => [(k, a)] -> Map k a
fromAscListWith :: forall k a. Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey :: forall k a. Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescList :: forall k a. Eq k => [(k, a)] -> Map k a
fromDescListWith :: forall k a. Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey :: forall k a. Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDistinctAscList :: forall k a. [(k, a)] -> Map k a
fromDistinctDescList :: forall k a. [(k, a)] -> Map k a
fromList :: forall k a. Ord k => [(k, a)] -> Map k a
fromListWith :: forall k a. Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey :: forall k a. Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromSet :: forall k a. (k -> a) -> Data.Set.Internal.Set k -> Map k a
glue :: forall k a. Map k a -> Map k a -> Map k a
insert :: forall k a. Ord k => k -> a -> Map k a -> Map k a
insertLookupWithKey :: forall k a. Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertMax :: forall k a. k -> a -> Map k a -> Map k a
insertWith :: forall k a. Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey :: forall k a. Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
intersection :: forall k a b. Ord k => Map k a -> Map k b -> Map k a
intersectionWith :: forall k a b c. Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey :: forall k a b c. Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
isProperSubmapOf :: forall k a. (Ord k, Eq a) => Map k a -> Map k a -> Bool
isProperSubmapOfBy :: forall k a b. Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOf :: forall k a. (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOfBy :: forall k a b. Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
keys :: forall k a. Map k a -> [k]
keysSet :: forall k a. Map k a -> Data.Set.Internal.Set k
link :: forall k a. k -> a -> Map k a -> Map k a -> Map k a
link2 :: forall k a. Map k a -> Map k a -> Map k a
lmapWhenMissing :: forall b a (f :: * -> *) k x. (b -> a) -> WhenMissing f k a x -> WhenMissing f k b x
lookup :: forall k a. Ord k => k -> Map k a -> Maybe a
lookupGE :: forall k v. Ord k => k -> Map k v -> Maybe (k, v)
lookupGT :: forall k v. Ord k => k -> Map k v -> Maybe (k, v)
lookupIndex :: forall k a. Ord k => k -> Map k a -> Maybe Int
lookupLE :: forall k v. Ord k => k -> Map k v -> Maybe (k, v)
lookupLT :: forall k v. Ord k => k -> Map k v -> Maybe (k, v)
lookupMax :: forall k a. Map k a -> Maybe (k, a)
lookupMin :: forall k a. Map k a -> Maybe (k, a)
map :: forall a b k. (a -> b) -> Map k a -> Map k b
mapAccum :: forall a b c k. (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumRWithKey :: forall a k b c. (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey :: forall a k b c. (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapEither :: forall a b c k. (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey :: forall k a b c. (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapGentlyWhenMatched :: forall (f :: * -> *) a b k x y. Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapGentlyWhenMissing :: forall (f :: * -> *) a b k x. Functor f => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapKeys :: forall k2 k1 a. Ord k2 => (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysMonotonic :: forall k1 k2 a. (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith :: forall k2 a k1. Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapMaybe :: forall a b k. (a -> Maybe b) -> Map k a -> Map k b
mapMaybeMissing :: forall (f :: * -> *) k x y. Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeWithKey :: forall k a b. (k -> a -> Maybe b) -> Map k a -> Map k b
mapMissing :: forall (f :: * -> *) k x y. Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapWhenMatched :: forall (f :: * -> *) a b k x y. Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMissing :: forall (f :: * -> *) a b k x. (Applicative f, Monad f) => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapWithKey :: forall k a b. (k -> a -> b) -> Map k a -> Map k b
maxView :: forall k a. Map k a -> Maybe (a, Map k a)
maxViewWithKey :: forall k a. Map k a -> Maybe ((k, a), Map k a)
member :: forall k a. Ord k => k -> Map k a -> Bool
merge :: forall k a c b. Ord k => SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c -> Map k a -> Map k b -> Map k c
mergeA :: forall (f :: * -> *) k a c b. (Applicative f, Ord k) => WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c -> Map k a -> Map k b -> f (Map k c)
mergeWithKey :: forall k a b c. Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
minView :: forall k a. Map k a -> Maybe (a, Map k a)
minViewWithKey :: forall k a. Map k a -> Maybe ((k, a), Map k a)
notMember :: forall k a. Ord k => k -> Map k a -> Bool
null :: forall k a. Map k a -> Bool
partition :: forall a k. (a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey :: forall k a. (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
preserveMissing :: forall (f :: * -> *) k x. Applicative f => WhenMissing f k x x
preserveMissing' :: forall (f :: * -> *) k x. Applicative f => WhenMissing f k x x
restrictKeys :: forall k a. Ord k => Map k a -> Data.Set.Internal.Set k -> Map k a
runWhenMatched :: forall (f :: * -> *) k x y z. WhenMatched f k x y z -> k -> x -> y -> f (Maybe z)
runWhenMissing :: forall (f :: * -> *) k x y. WhenMissing f k x y -> k -> x -> f (Maybe y)
singleton :: forall k a. k -> a -> Map k a
size :: forall k a. Map k a -> Int
spanAntitone :: forall k a. (k -> Bool) -> Map k a -> (Map k a, Map k a)
split :: forall k a. Ord k => k -> Map k a -> (Map k a, Map k a)
splitAt :: forall k a. Int -> Map k a -> (Map k a, Map k a)
splitLookup :: forall k a. Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitRoot :: forall k b. Map k b -> [Map k b]
take :: forall k a. Int -> Map k a -> Map k a
takeWhileAntitone :: forall k a. (k -> Bool) -> Map k a -> Map k a
toAscList :: forall k a. Map k a -> [(k, a)]
toDescList :: forall k a. Map k a -> [(k, a)]
toList :: forall k a. Map k a -> [(k, a)]
traverseMaybeMissing :: forall (f :: * -> *) k x y. Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeWithKey :: forall (f :: * -> *) k a b. Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMissing :: forall (f :: * -> *) k x y. Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseWithKey :: forall (t :: * -> *) k a b. Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
union :: forall k a. Ord k => Map k a -> Map k a -> Map k a
unionWith :: forall k a. Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey :: forall k a. Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unions :: forall (f :: * -> *) k a. (Foldable f, Ord k) => f (Map k a) -> Map k a
unionsWith :: forall (f :: * -> *) k a. (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
update :: forall k a. Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
updateAt :: forall k a. (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateLookupWithKey :: forall k a. Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateMax :: forall a k. (a -> Maybe a) -> Map k a -> Map k a
updateMaxWithKey :: forall k a. (k -> a -> Maybe a) -> Map k a -> Map k a
updateMin :: forall a k. (a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey :: forall k a. (k -> a -> Maybe a) -> Map k a -> Map k a
updateWithKey :: forall k a. Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
withoutKeys :: forall k a. Ord k => Map k a -> Data.Set.Internal.Set k -> Map k a
zipWithAMatched :: forall (f :: * -> *) k x y z. Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithMatched :: forall (f :: * -> *) k x y z. Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMaybeAMatched :: forall k x y (f :: * -> *) z. (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeMatched :: forall (f :: * -> *) k x y z. Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
instance forall (f :: * -> *) k x y. (Monad f, Applicative f) => Applicative (WhenMatched f k x y)	--; Applicative WhenMatched
instance forall (f :: * -> *) k x. (Applicative f, Monad f) => Applicative (WhenMissing f k x)	--; Applicative WhenMissing
instance Data.Bifoldable.Bifoldable Map	--; Bifoldable Map
instance forall (f :: * -> *) k x. (Monad f, Applicative f) => Control.Category.Category (WhenMatched f k x)	--; Category WhenMatched
instance forall (f :: * -> *) k. (Applicative f, Monad f) => Control.Category.Category (WhenMissing f k)	--; Category WhenMissing
instance forall k a. (Data.Data.Data k, Data.Data.Data a, Ord k) => Data.Data.Data (Map k a)	--; Data Map
instance forall k. Eq k => Data.Functor.Classes.Eq1 (Map k)	--; Eq1 Map
instance Data.Functor.Classes.Eq2 Map	--; Eq2 Map
instance forall k a. (Eq k, Eq a) => Eq (Map k a)	--; Eq Map
instance forall k. Foldable (Map k)	--; Foldable Map
instance forall k. Functor (Map k)	--; Functor Map
instance forall (f :: * -> *) k x y. Functor f => Functor (WhenMatched f k x y)	--; Functor WhenMatched
instance forall (f :: * -> *) k x. (Applicative f, Monad f) => Functor (WhenMissing f k x)	--; Functor WhenMissing
instance forall k v. Ord k => GHC.Exts.IsList (Map k v)	--; IsList Map
instance forall (f :: * -> *) k x y. (Monad f, Applicative f) => Monad (WhenMatched f k x y)	--; Monad WhenMatched
instance forall (f :: * -> *) k x. (Applicative f, Monad f) => Monad (WhenMissing f k x)	--; Monad WhenMissing
instance forall k v. Ord k => Monoid (Map k v)	--; Monoid Map
instance forall k a. (Control.DeepSeq.NFData k, Control.DeepSeq.NFData a) => Control.DeepSeq.NFData (Map k a)	--; NFData Map
instance forall k. Ord k => Data.Functor.Classes.Ord1 (Map k)	--; Ord1 Map
instance Data.Functor.Classes.Ord2 Map	--; Ord2 Map
instance forall k v. (Ord k, Ord v) => Ord (Map k v)	--; Ord Map
instance forall k. (Ord k, Read k) => Data.Functor.Classes.Read1 (Map k)	--; Read1 Map
instance forall k e. (Ord k, Read k, Read e) => Read (Map k e)	--; Read Map
instance forall k v. Ord k => Semigroup (Map k v)	--; Semigroup Map
instance forall k. Show k => Data.Functor.Classes.Show1 (Map k)	--; Show1 Map
instance Data.Functor.Classes.Show2 Map	--; Show2 Map
instance forall k a. (Show k, Show a) => Show (Map k a)	--; Show Map
instance forall k. Traversable (Map k)	--; Traversable Map
type instance forall k v. GHC.Exts.Item (Map k v) = (k, v)	--; Item Map
