module Data.IntSet.Internal (
  (\\),
  alterF,
  bitmapOf,
  delete,
  deleteFindMax,
  deleteFindMin,
  deleteMax,
  deleteMin,
  difference,
  disjoint,
  elems,
  empty,
  filter,
  findMax,
  findMin,
  fold,
  foldl,
  foldl',
  foldr,
  foldr',
  fromAscList,
  fromDistinctAscList,
  fromList,
  insert,
  intersection,
  isProperSubsetOf,
  isSubsetOf,
  lookupGE,
  lookupGT,
  lookupLE,
  lookupLT,
  map,
  mapMonotonic,
  match,
  maxView,
  member,
  minView,
  notMember,
  null,
  partition,
  prefixBitMask,
  showTree,
  showTreeWith,
  singleton,
  size,
  split,
  splitMember,
  splitRoot,
  suffixBitMask,
  toAscList,
  toDescList,
  toList,
  union,
  unions,
  zero,
  BitMap,
  IntSet (Bin, Nil, Tip),
  Key,
  Mask,
  Prefix,
  ) where
type BitMap = Word	-- BitMap
data Inserted = Inserted !IntSet ![Key]	-- Inserted Inserted
data IntSet = Bin !Prefix !Mask !IntSet !IntSet | Tip !Prefix !BitMap | Nil	-- IntSet Bin Tip Nil
type Key = Int	-- Key
type Mask = Int	-- Mask
type Nat = Word	-- Nat
type Prefix = Int	-- Prefix
data Relation = Less | Prefix | Equals | FlipPrefix | Greater	-- Relation Less Prefix Equals FlipPrefix Greater
(\\) :: IntSet -> IntSet -> IntSet; infixl 9 \\
alterF :: forall (f :: * -> *). Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
bitmapOf :: Int -> BitMap
delete :: Key -> IntSet -> IntSet
deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin :: IntSet -> (Key, IntSet)
deleteMax :: IntSet -> IntSet
deleteMin :: IntSet -> IntSet
difference :: IntSet -> IntSet -> IntSet
disjoint :: IntSet -> IntSet -> Bool
elems :: IntSet -> [Key]
empty :: IntSet
filter :: (Key -> Bool) -> IntSet -> IntSet
findMax :: IntSet -> Key
findMin :: IntSet -> Key
fold :: forall b. (Key -> b -> b) -> b -> IntSet -> b
foldl :: forall a. (a -> Key -> a) -> a -> IntSet -> a
foldl' :: forall a. (a -> Key -> a) -> a -> IntSet -> a
foldr :: forall b. (Key -> b -> b) -> b -> IntSet -> b
foldr' :: forall b. (Key -> b -> b) -> b -> IntSet -> b
fromAscList :: [Key] -> IntSet
fromDistinctAscList :: [Key] -> IntSet
fromList :: [Key] -> IntSet
insert :: Key -> IntSet -> IntSet
intersection :: IntSet -> IntSet -> IntSet
isProperSubsetOf :: IntSet -> IntSet -> Bool
isSubsetOf :: IntSet -> IntSet -> Bool
lookupGE :: Key -> IntSet -> Maybe Key
lookupGT :: Key -> IntSet -> Maybe Key
lookupLE :: Key -> IntSet -> Maybe Key
lookupLT :: Key -> IntSet -> Maybe Key
map :: (Key -> Key) -> IntSet -> IntSet
mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
match :: Int -> Prefix -> Mask -> Bool
maxView :: IntSet -> Maybe (Key, IntSet)
member :: Key -> IntSet -> Bool
minView :: IntSet -> Maybe (Key, IntSet)
notMember :: Key -> IntSet -> Bool
null :: IntSet -> Bool
partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
prefixBitMask :: Int
showTree :: IntSet -> String
showTreeWith :: Bool -> Bool -> IntSet -> String
singleton :: Key -> IntSet
size :: IntSet -> Int
split :: Key -> IntSet -> (IntSet, IntSet)
splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitRoot :: IntSet -> [IntSet]
suffixBitMask :: Int
toAscList :: IntSet -> [Key]
toDescList :: IntSet -> [Key]
toList :: IntSet -> [Key]
union :: IntSet -> IntSet -> IntSet
unions :: forall (f :: * -> *). Foldable f => f IntSet -> IntSet
zero :: Int -> Mask -> Bool
instance Data.Data.Data IntSet	--; Data IntSet
instance Eq IntSet	--; Eq IntSet
instance Eq Relation	--; Eq Relation
instance GHC.Exts.IsList IntSet	--; IsList IntSet
instance Monoid IntSet	--; Monoid IntSet
instance Control.DeepSeq.NFData IntSet	--; NFData IntSet
instance Ord IntSet	--; Ord IntSet
instance Read IntSet	--; Read IntSet
instance Semigroup IntSet	--; Semigroup IntSet
instance Show IntSet	--; Show IntSet
instance Show Relation	--; Show Relation
type instance GHC.Exts.Item IntSet = Key	--; Item IntSet
