module Data.Set.Internal (
  (\\),
  alterF,
  balanced,
  bin,
  cartesianProduct,
  delete,
  deleteAt,
  deleteFindMax,
  deleteFindMin,
  deleteMax,
  deleteMin,
  difference,
  disjoint,
  disjointUnion,
  drop,
  dropWhileAntitone,
  elemAt,
  elems,
  empty,
  filter,
  findIndex,
  findMax,
  findMin,
  fold,
  foldl,
  foldl',
  foldr,
  foldr',
  fromAscList,
  fromDescList,
  fromDistinctAscList,
  fromDistinctDescList,
  fromList,
  insert,
  intersection,
  isProperSubsetOf,
  isSubsetOf,
  link,
  lookupGE,
  lookupGT,
  lookupIndex,
  lookupLE,
  lookupLT,
  lookupMax,
  lookupMin,
  map,
  mapMonotonic,
  maxView,
  member,
  merge,
  minView,
  notMember,
  null,
  partition,
  powerSet,
  showTree,
  showTreeWith,
  singleton,
  size,
  spanAntitone,
  split,
  splitAt,
  splitMember,
  splitRoot,
  take,
  takeWhileAntitone,
  toAscList,
  toDescList,
  toList,
  union,
  unions,
  valid,
  Set (Bin, Tip),
  Size,
  ) where
type role AlteredSet nominal; data AlteredSet a = Deleted !(Set a) | Inserted !(Set a)	-- AlteredSet Deleted Inserted
type role MergeSet nominal; newtype MergeSet a = MergeSet {getMergeSet :: Set a}	-- MergeSet MergeSet getMergeSet
type role Set nominal; data Set a = Bin !Size !a !(Set a) !(Set a) | Tip	-- Set Bin Tip
type Size = Int	-- Size
(\\) :: forall a. Ord a => Set a -> Set a -> Set a; infixl 9 \\
alterF :: forall a (f :: * -> *). (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
balanced :: forall a. Set a -> Bool
bin :: forall a. a -> Set a -> Set a -> Set a
cartesianProduct :: forall a b. Set a -> Set b -> Set (a, b)
delete :: forall a. Ord a => a -> Set a -> Set a
deleteAt :: forall a. Int -> Set a -> Set a
deleteFindMax :: forall a. Set a -> (a, Set a)
deleteFindMin :: forall a. Set a -> (a, Set a)
deleteMax :: forall a. Set a -> Set a
deleteMin :: forall a. Set a -> Set a
difference :: forall a. Ord a => Set a -> Set a -> Set a
disjoint :: forall a. Ord a => Set a -> Set a -> Bool
disjointUnion :: forall a b. Set a -> Set b -> Set (Either a b)
drop :: forall a. Int -> Set a -> Set a
dropWhileAntitone :: forall a. (a -> Bool) -> Set a -> Set a
elemAt :: forall a. Int -> Set a -> a
elems :: forall a. Set a -> [a]
empty :: forall a. Set a
filter :: forall a. (a -> Bool) -> Set a -> Set a
findIndex :: forall a. Ord a => a -> Set a -> Int
findMax :: forall a. Set a -> a
findMin :: forall a. Set a -> a
fold :: forall a b. (a -> b -> b) -> b -> Set a -> b
foldl :: forall a b. (a -> b -> a) -> a -> Set b -> a
foldl' :: forall a b. (a -> b -> a) -> a -> Set b -> a
foldr :: forall a b. (a -> b -> b) -> b -> Set a -> b
foldr' :: forall a b. (a -> b -> b) -> b -> Set a -> b
fromAscList :: forall a. Eq a => [a] -> Set a
fromDescList :: forall a. Eq a => [a] -> Set a
fromDistinctAscList :: forall a. [a] -> Set a
fromDistinctDescList :: forall a. [a] -> Set a
fromList :: forall a. Ord a => [a] -> Set a
insert :: forall a. Ord a => a -> Set a -> Set a
intersection :: forall a. Ord a => Set a -> Set a -> Set a
isProperSubsetOf :: forall a. Ord a => Set a -> Set a -> Bool
isSubsetOf :: forall a. Ord a => Set a -> Set a -> Bool
link :: forall a. a -> Set a -> Set a -> Set a
lookupGE :: forall a. Ord a => a -> Set a -> Maybe a
lookupGT :: forall a. Ord a => a -> Set a -> Maybe a
lookupIndex :: forall a. Ord a => a -> Set a -> Maybe Int
lookupLE :: forall a. Ord a => a -> Set a -> Maybe a
lookupLT :: forall a. Ord a => a -> Set a -> Maybe a
lookupMax :: forall a. Set a -> Maybe a
lookupMin :: forall a. Set a -> Maybe a
map :: forall b a. Ord b => (a -> b) -> Set a -> Set b
mapMonotonic :: forall a b. (a -> b) -> Set a -> Set b
maxView :: forall a. Set a -> Maybe (a, Set a)
member :: forall a. Ord a => a -> Set a -> Bool
merge :: forall a. Set a -> Set a -> Set a
minView :: forall a. Set a -> Maybe (a, Set a)
notMember :: forall a. Ord a => a -> Set a -> Bool
null :: forall a. Set a -> Bool
partition :: forall a. (a -> Bool) -> Set a -> (Set a, Set a)
powerSet :: forall a. Set a -> Set (Set a)
showTree :: forall a. Show a => Set a -> String
showTreeWith :: forall a. Show a => Bool -> Bool -> Set a -> String
singleton :: forall a. a -> Set a
size :: forall a. Set a -> Int
spanAntitone :: forall a. (a -> Bool) -> Set a -> (Set a, Set a)
split :: forall a. Ord a => a -> Set a -> (Set a, Set a)
splitAt :: forall a. Int -> Set a -> (Set a, Set a)
splitMember :: forall a. Ord a => a -> Set a -> (Set a, Bool, Set a)
splitRoot :: forall a. Set a -> [Set a]
take :: forall a. Int -> Set a -> Set a
takeWhileAntitone :: forall a. (a -> Bool) -> Set a -> Set a
toAscList :: forall a. Set a -> [a]
toDescList :: forall a. Set a -> [a]
toList :: forall a. Set a -> [a]
union :: forall a. Ord a => Set a -> Set a -> Set a
unions :: forall (f :: * -> *) a. (Foldable f, Ord a) => f (Set a) -> Set a
valid :: forall a. Ord a => Set a -> Bool
instance forall a. (Data.Data.Data a, Ord a) => Data.Data.Data (Set a)	--; Data Set
instance Data.Functor.Classes.Eq1 Set	--; Eq1 Set
instance forall a. Eq a => Eq (Set a)	--; Eq Set
instance Foldable Set	--; Foldable Set
instance forall a. Ord a => GHC.Exts.IsList (Set a)	--; IsList Set
instance forall a. Monoid (MergeSet a)	--; Monoid MergeSet
instance forall a. Ord a => Monoid (Set a)	--; Monoid Set
instance forall a. Control.DeepSeq.NFData a => Control.DeepSeq.NFData (Set a)	--; NFData Set
instance Data.Functor.Classes.Ord1 Set	--; Ord1 Set
instance forall a. Ord a => Ord (Set a)	--; Ord Set
instance forall a. (Read a, Ord a) => Read (Set a)	--; Read Set
instance forall a. Semigroup (MergeSet a)	--; Semigroup MergeSet
instance forall a. Ord a => Semigroup (Set a)	--; Semigroup Set
instance Data.Functor.Classes.Show1 Set	--; Show1 Set
instance forall a. Show a => Show (Set a)	--; Show Set
type instance forall a. GHC.Exts.Item (Set a) = a	--; Item Set
