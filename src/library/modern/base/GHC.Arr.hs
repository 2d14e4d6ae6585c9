module GHC.Arr (
  (!),
  (//),
  accum,
  accumArray,
  adjust,
  amap,
  arrEleBottom,
  array,
  assocs,
  badSafeIndex,
  bounds,
  boundsSTArray,
  cmpArray,
  cmpIntArray,
  done,
  elems,
  eqArray,
  fill,
  foldl1Elems,
  foldlElems,
  foldlElems',
  foldr1Elems,
  foldrElems,
  foldrElems',
  freezeSTArray,
  indices,
  ixmap,
  lessSafeIndex,
  listArray,
  negRange,
  newSTArray,
  numElements,
  numElementsSTArray,
  readSTArray,
  safeIndex,
  safeRangeSize,
  thawSTArray,
  unsafeAccum,
  unsafeAccumArray,
  unsafeAccumArray',
  unsafeArray,
  unsafeArray',
  unsafeAt,
  unsafeFreezeSTArray,
  unsafeReadSTArray,
  unsafeReplace,
  unsafeThawSTArray,
  unsafeWriteSTArray,
  writeSTArray,
  Array (Array),
  STArray (STArray),
  GHC.Ix.Ix (inRange, index, range, rangeSize, unsafeIndex, unsafeRangeSize),
  ) where
type role Array nominal representational; data Array i e = Array !i !i !Int (GHC.Prim.Array# e)	-- Array Array
type role STArray nominal nominal representational; data STArray s i e = STArray !i !i !Int (GHC.Prim.MutableArray# s e)	-- STArray STArray
(!) :: forall i e. GHC.Ix.Ix i => Array i e -> i -> e; infixl 9 !
(//) :: forall i e. GHC.Ix.Ix i => Array i e -> [(i, e)] -> Array i e; infixl 9 //
accum :: forall i e a. GHC.Ix.Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accumArray :: forall i e a. GHC.Ix.Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
adjust :: forall e a s b. (e -> a -> e) -> GHC.Prim.MutableArray# s e -> (Int, a) -> GHC.ST.STRep s b -> GHC.ST.STRep s b
amap :: forall a b i. (a -> b) -> Array i a -> Array i b
arrEleBottom :: forall a. a
array :: forall i e. GHC.Ix.Ix i => (i, i) -> [(i, e)] -> Array i e
assocs :: forall i e. GHC.Ix.Ix i => Array i e -> [(i, e)]
badSafeIndex :: Int -> Int -> Int
bounds :: forall i e. Array i e -> (i, i)
boundsSTArray :: forall s i e. STArray s i e -> (i, i)
cmpArray :: forall i e. (GHC.Ix.Ix i, Ord e) => Array i e -> Array i e -> Ordering
cmpIntArray :: forall e. Ord e => Array Int e -> Array Int e -> Ordering
done :: forall i s e. i -> i -> Int -> GHC.Prim.MutableArray# s e -> GHC.ST.STRep s (Array i e)
elems :: forall i e. Array i e -> [e]
eqArray :: forall i e. (GHC.Ix.Ix i, Eq e) => Array i e -> Array i e -> Bool
fill :: forall s e a. GHC.Prim.MutableArray# s e -> (Int, e) -> GHC.ST.STRep s a -> GHC.ST.STRep s a
foldl1Elems :: forall a i. (a -> a -> a) -> Array i a -> a
foldlElems :: forall b a i. (b -> a -> b) -> b -> Array i a -> b
foldlElems' :: forall b a i. (b -> a -> b) -> b -> Array i a -> b
foldr1Elems :: forall a i. (a -> a -> a) -> Array i a -> a
foldrElems :: forall a b i. (a -> b -> b) -> b -> Array i a -> b
foldrElems' :: forall a b i. (a -> b -> b) -> b -> Array i a -> b
freezeSTArray :: forall s i e. STArray s i e -> GHC.ST.ST s (Array i e)
indices :: forall i e. GHC.Ix.Ix i => Array i e -> [i]
ixmap :: forall i j e. (GHC.Ix.Ix i, GHC.Ix.Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
lessSafeIndex :: forall i. GHC.Ix.Ix i => (i, i) -> Int -> i -> Int
listArray :: forall i e. GHC.Ix.Ix i => (i, i) -> [e] -> Array i e
negRange :: Int
newSTArray :: forall i e s. GHC.Ix.Ix i => (i, i) -> e -> GHC.ST.ST s (STArray s i e)
numElements :: forall i e. Array i e -> Int
numElementsSTArray :: forall s i e. STArray s i e -> Int
readSTArray :: forall i s e. GHC.Ix.Ix i => STArray s i e -> i -> GHC.ST.ST s e
safeIndex :: forall i. GHC.Ix.Ix i => (i, i) -> Int -> i -> Int
safeRangeSize :: forall i. GHC.Ix.Ix i => (i, i) -> Int
thawSTArray :: forall i e s. Array i e -> GHC.ST.ST s (STArray s i e)
unsafeAccum :: forall e a i. (e -> a -> e) -> Array i e -> [(Int, a)] -> Array i e
unsafeAccumArray :: forall i e a. GHC.Ix.Ix i => (e -> a -> e) -> e -> (i, i) -> [(Int, a)] -> Array i e
unsafeAccumArray' :: forall e a i. (e -> a -> e) -> e -> (i, i) -> Int -> [(Int, a)] -> Array i e
unsafeArray :: forall i e. GHC.Ix.Ix i => (i, i) -> [(Int, e)] -> Array i e
unsafeArray' :: forall i e. (i, i) -> Int -> [(Int, e)] -> Array i e
unsafeAt :: forall i e. Array i e -> Int -> e
unsafeFreezeSTArray :: forall s i e. STArray s i e -> GHC.ST.ST s (Array i e)
unsafeReadSTArray :: forall s i e. STArray s i e -> Int -> GHC.ST.ST s e
unsafeReplace :: forall i e. Array i e -> [(Int, e)] -> Array i e
unsafeThawSTArray :: forall i e s. Array i e -> GHC.ST.ST s (STArray s i e)
unsafeWriteSTArray :: forall s i e. STArray s i e -> Int -> e -> GHC.ST.ST s ()
writeSTArray :: forall i s e. GHC.Ix.Ix i => STArray s i e -> i -> e -> GHC.ST.ST s ()
instance forall i e. (GHC.Ix.Ix i, Eq e) => Eq (Array i e)	--; Eq Array
instance forall s i e. Eq (STArray s i e)	--; Eq STArray
instance forall i. Functor (Array i)	--; Functor Array
instance forall i e. (GHC.Ix.Ix i, Ord e) => Ord (Array i e)	--; Ord Array
instance forall a b. (GHC.Ix.Ix a, Show a, Show b) => Show (Array a b)	--; Show Array
