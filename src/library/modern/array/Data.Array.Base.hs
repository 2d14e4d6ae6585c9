module Data.Array.Base (
  (!),
  (//),
  accum,
  accumArray,
  amap,
  arrEleBottom,
  array,
  assocs,
  bOOL_BIT,
  bOOL_INDEX,
  bOOL_NOT_BIT,
  bOOL_SCALE,
  castSTUArray,
  cmpIntUArray,
  cmpUArray,
  dOUBLE_SCALE,
  elems,
  eqUArray,
  fLOAT_SCALE,
  freeze,
  freezeIOArray,
  freezeSTUArray,
  getAssocs,
  getElems,
  indices,
  ixmap,
  listArray,
  listArrayST,
  listUArrayST,
  mapArray,
  mapIndices,
  memcpy_freeze,
  memcpy_thaw,
  newListArray,
  nullStablePtr,
  readArray,
  readIArray,
  safeIndex,
  safeRangeSize,
  safe_scale,
  showsIArray,
  thaw,
  thawIOArray,
  thawSTUArray,
  unsafeAccumArrayST,
  unsafeAccumArrayUArray,
  unsafeAccumST,
  unsafeAccumUArray,
  unsafeArrayUArray,
  unsafeFreeze,
  unsafeFreezeIOArray,
  unsafeFreezeSTUArray,
  unsafeNewArraySTUArray_,
  unsafeReplaceST,
  unsafeReplaceUArray,
  unsafeThaw,
  unsafeThawIOArray,
  unsafeThawSTUArray,
  wORD_SCALE,
  writeArray,
  IArray (bounds, numElements, unsafeAccum, unsafeAccumArray, unsafeArray, unsafeAt, unsafeReplace),
  ListUArray,
  MArray (getBounds, getNumElements, newArray, newArray_, unsafeNewArray_, unsafeRead, unsafeWrite),
  STUArray (STUArray),
  UArray (UArray),
  ) where
class IArray (a :: * -> * -> *) e where {bounds :: forall i. GHC.Ix.Ix i => a i e -> (i, i); numElements :: forall i. GHC.Ix.Ix i => a i e -> Int; unsafeArray :: forall i. GHC.Ix.Ix i => (i, i) -> [(Int, e)] -> a i e; unsafeAt :: forall i. GHC.Ix.Ix i => a i e -> Int -> e; unsafeReplace :: forall i. GHC.Ix.Ix i => a i e -> [(Int, e)] -> a i e; unsafeAccum :: forall i e'. GHC.Ix.Ix i => (e -> e' -> e) -> a i e -> [(Int, e')] -> a i e; unsafeAccumArray :: forall i e'. GHC.Ix.Ix i => (e -> e' -> e) -> e -> (i, i) -> [(Int, e')] -> a i e}	-- IArray bounds numElements unsafeArray unsafeAt unsafeReplace unsafeAccum unsafeAccumArray
type ListUArray e = forall i. GHC.Ix.Ix i => (i, i) -> [e] -> UArray i e	-- ListUArray
class Monad m => MArray (a :: * -> * -> *) e (m :: * -> *) where {getBounds :: forall i. GHC.Ix.Ix i => a i e -> m (i, i); getNumElements :: forall i. GHC.Ix.Ix i => a i e -> m Int; newArray :: forall i. GHC.Ix.Ix i => (i, i) -> e -> m (a i e); newArray_ :: forall i. GHC.Ix.Ix i => (i, i) -> m (a i e); unsafeNewArray_ :: forall i. GHC.Ix.Ix i => (i, i) -> m (a i e); unsafeRead :: forall i. GHC.Ix.Ix i => a i e -> Int -> m e; unsafeWrite :: forall i. GHC.Ix.Ix i => a i e -> Int -> e -> m ()}	-- MArray getBounds getNumElements newArray newArray_ unsafeNewArray_ unsafeRead unsafeWrite
type role STUArray nominal nominal nominal; data STUArray s i e = STUArray !i !i !Int (GHC.Prim.MutableByteArray# s)	-- STUArray STUArray
type role UArray nominal nominal; data UArray i e = UArray !i !i !Int GHC.Prim.ByteArray#	-- UArray UArray
(!) :: forall (a :: * -> * -> *) e i. (IArray a e, GHC.Ix.Ix i) => a i e -> i -> e
(//) :: forall (a :: * -> * -> *) e i. (IArray a e, GHC.Ix.Ix i) => a i e -> [(i, e)] -> a i e
accum :: forall (a :: * -> * -> *) e i e'. (IArray a e, GHC.Ix.Ix i) => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
accumArray :: forall (a :: * -> * -> *) e i e'. (IArray a e, GHC.Ix.Ix i) => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
amap :: forall (a :: * -> * -> *) e' e i. (IArray a e', IArray a e, GHC.Ix.Ix i) => (e' -> e) -> a i e' -> a i e
arrEleBottom :: forall a. a
array :: forall (a :: * -> * -> *) e i. (IArray a e, GHC.Ix.Ix i) => (i, i) -> [(i, e)] -> a i e
assocs :: forall (a :: * -> * -> *) e i. (IArray a e, GHC.Ix.Ix i) => a i e -> [(i, e)]
bOOL_BIT :: GHC.Prim.Int# -> GHC.Prim.Word#
bOOL_INDEX :: GHC.Prim.Int# -> GHC.Prim.Int#
bOOL_NOT_BIT :: GHC.Prim.Int# -> GHC.Prim.Word#
bOOL_SCALE :: GHC.Prim.Int# -> GHC.Prim.Int#
castSTUArray :: forall s ix a b. STUArray s ix a -> GHC.ST.ST s (STUArray s ix b)
cmpIntUArray :: forall e. (IArray UArray e, Ord e) => UArray Int e -> UArray Int e -> Ordering
cmpUArray :: forall e i. (IArray UArray e, GHC.Ix.Ix i, Ord e) => UArray i e -> UArray i e -> Ordering
dOUBLE_SCALE :: GHC.Prim.Int# -> GHC.Prim.Int#
elems :: forall (a :: * -> * -> *) e i. (IArray a e, GHC.Ix.Ix i) => a i e -> [e]
eqUArray :: forall e i. (IArray UArray e, GHC.Ix.Ix i, Eq e) => UArray i e -> UArray i e -> Bool
fLOAT_SCALE :: GHC.Prim.Int# -> GHC.Prim.Int#
freeze :: forall i (a :: * -> * -> *) e (m :: * -> *) (b :: * -> * -> *). (GHC.Ix.Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freezeIOArray :: forall ix e. GHC.IOArray.IOArray ix e -> IO (GHC.Arr.Array ix e)
freezeSTUArray :: forall s i e. STUArray s i e -> GHC.ST.ST s (UArray i e)
getAssocs :: forall (a :: * -> * -> *) e (m :: * -> *) i. (MArray a e m, GHC.Ix.Ix i) => a i e -> m [(i, e)]
getElems :: forall (a :: * -> * -> *) e (m :: * -> *) i. (MArray a e m, GHC.Ix.Ix i) => a i e -> m [e]
indices :: forall (a :: * -> * -> *) e i. (IArray a e, GHC.Ix.Ix i) => a i e -> [i]
ixmap :: forall (a :: * -> * -> *) e i j. (IArray a e, GHC.Ix.Ix i, GHC.Ix.Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
listArray :: forall (a :: * -> * -> *) e i. (IArray a e, GHC.Ix.Ix i) => (i, i) -> [e] -> a i e
listArrayST :: forall i e s. GHC.Ix.Ix i => (i, i) -> [e] -> GHC.ST.ST s (GHC.Arr.STArray s i e)
listUArrayST :: forall s e i. (MArray (STUArray s) e (GHC.ST.ST s), GHC.Ix.Ix i) => (i, i) -> [e] -> GHC.ST.ST s (STUArray s i e)
mapArray :: forall (a :: * -> * -> *) e' (m :: * -> *) e i. (MArray a e' m, MArray a e m, GHC.Ix.Ix i) => (e' -> e) -> a i e' -> m (a i e)
mapIndices :: forall (a :: * -> * -> *) e (m :: * -> *) i j. (MArray a e m, GHC.Ix.Ix i, GHC.Ix.Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
memcpy_freeze :: forall s a. GHC.Prim.MutableByteArray# s -> GHC.Prim.MutableByteArray# s -> Foreign.C.Types.CSize -> IO (GHC.Ptr.Ptr a)
memcpy_thaw :: forall s a. GHC.Prim.MutableByteArray# s -> GHC.Prim.ByteArray# -> Foreign.C.Types.CSize -> IO (GHC.Ptr.Ptr a)
newListArray :: forall (a :: * -> * -> *) e (m :: * -> *) i. (MArray a e m, GHC.Ix.Ix i) => (i, i) -> [e] -> m (a i e)
nullStablePtr :: forall a. GHC.Stable.StablePtr a
readArray :: forall (a :: * -> * -> *) e (m :: * -> *) i. (MArray a e m, GHC.Ix.Ix i) => a i e -> i -> m e
readIArray :: forall (a :: * -> * -> *) e i. (IArray a e, GHC.Ix.Ix i, Read i, Read e) => Text.ParserCombinators.ReadPrec.ReadPrec (a i e)
safeIndex :: forall i. GHC.Ix.Ix i => (i, i) -> Int -> i -> Int
safeRangeSize :: forall i. GHC.Ix.Ix i => (i, i) -> Int
safe_scale :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
showsIArray :: forall (a :: * -> * -> *) e i. (IArray a e, GHC.Ix.Ix i, Show i, Show e) => Int -> a i e -> ShowS
thaw :: forall i (a :: * -> * -> *) e (b :: * -> * -> *) (m :: * -> *). (GHC.Ix.Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thawIOArray :: forall ix e. GHC.Arr.Array ix e -> IO (GHC.IOArray.IOArray ix e)
thawSTUArray :: forall i e s. UArray i e -> GHC.ST.ST s (STUArray s i e)
unsafeAccumArrayST :: forall i e e' s. GHC.Ix.Ix i => (e -> e' -> e) -> e -> (i, i) -> [(Int, e')] -> GHC.ST.ST s (GHC.Arr.STArray s i e)
unsafeAccumArrayUArray :: forall s e i e'. (MArray (STUArray s) e (GHC.ST.ST s), GHC.Ix.Ix i) => (e -> e' -> e) -> e -> (i, i) -> [(Int, e')] -> GHC.ST.ST s (UArray i e)
unsafeAccumST :: forall (a :: * -> * -> *) e i e' s. (IArray a e, GHC.Ix.Ix i) => (e -> e' -> e) -> a i e -> [(Int, e')] -> GHC.ST.ST s (GHC.Arr.STArray s i e)
unsafeAccumUArray :: forall s e i e'. (MArray (STUArray s) e (GHC.ST.ST s), GHC.Ix.Ix i) => (e -> e' -> e) -> UArray i e -> [(Int, e')] -> GHC.ST.ST s (UArray i e)
unsafeArrayUArray :: forall s e i. (MArray (STUArray s) e (GHC.ST.ST s), GHC.Ix.Ix i) => (i, i) -> [(Int, e)] -> e -> GHC.ST.ST s (UArray i e)
unsafeFreeze :: forall i (a :: * -> * -> *) e (m :: * -> *) (b :: * -> * -> *). (GHC.Ix.Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
unsafeFreezeIOArray :: forall ix e. GHC.IOArray.IOArray ix e -> IO (GHC.Arr.Array ix e)
unsafeFreezeSTUArray :: forall s i e. STUArray s i e -> GHC.ST.ST s (UArray i e)
unsafeNewArraySTUArray_ :: forall i s e. GHC.Ix.Ix i => (i, i) -> (GHC.Prim.Int# -> GHC.Prim.Int#) -> GHC.ST.ST s (STUArray s i e)
unsafeReplaceST :: forall (a :: * -> * -> *) e i s. (IArray a e, GHC.Ix.Ix i) => a i e -> [(Int, e)] -> GHC.ST.ST s (GHC.Arr.STArray s i e)
unsafeReplaceUArray :: forall s e i. (MArray (STUArray s) e (GHC.ST.ST s), GHC.Ix.Ix i) => UArray i e -> [(Int, e)] -> GHC.ST.ST s (UArray i e)
unsafeThaw :: forall i (a :: * -> * -> *) e (b :: * -> * -> *) (m :: * -> *). (GHC.Ix.Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
unsafeThawIOArray :: forall ix e. GHC.Arr.Array ix e -> IO (GHC.IOArray.IOArray ix e)
unsafeThawSTUArray :: forall i e s. UArray i e -> GHC.ST.ST s (STUArray s i e)
wORD_SCALE :: GHC.Prim.Int# -> GHC.Prim.Int#
writeArray :: forall (a :: * -> * -> *) e (m :: * -> *) i. (MArray a e m, GHC.Ix.Ix i) => a i e -> i -> e -> m ()
instance forall s i e. Eq (STUArray s i e)	--; Eq STUArray
instance forall ix e. (GHC.Ix.Ix ix, Eq e, IArray UArray e) => Eq (UArray ix e)	--; Eq UArray
instance forall e. IArray GHC.Arr.Array e	--; IArray Array _
instance IArray UArray Bool	--; IArray UArray Bool
instance IArray UArray Char	--; IArray UArray Char
instance IArray UArray Double	--; IArray UArray Double
instance IArray UArray Float	--; IArray UArray Float
instance forall a. IArray UArray (GHC.Ptr.FunPtr a)	--; IArray UArray FunPtr
instance IArray UArray Int	--; IArray UArray Int
instance IArray UArray GHC.Int.Int16	--; IArray UArray Int16
instance IArray UArray GHC.Int.Int32	--; IArray UArray Int32
instance IArray UArray GHC.Int.Int64	--; IArray UArray Int64
instance IArray UArray GHC.Int.Int8	--; IArray UArray Int8
instance forall a. IArray UArray (GHC.Ptr.Ptr a)	--; IArray UArray Ptr
instance forall a. IArray UArray (GHC.Stable.StablePtr a)	--; IArray UArray StablePtr
instance IArray UArray Word	--; IArray UArray Word
instance IArray UArray GHC.Word.Word16	--; IArray UArray Word16
instance IArray UArray GHC.Word.Word32	--; IArray UArray Word32
instance IArray UArray GHC.Word.Word64	--; IArray UArray Word64
instance IArray UArray GHC.Word.Word8	--; IArray UArray Word8
instance forall e. MArray GHC.IOArray.IOArray e IO	--; MArray IOArray _ IO
instance forall s e. MArray (GHC.Arr.STArray s) e (Control.Monad.ST.Lazy.Imp.ST s)	--; MArray STArray _ ST
instance forall s e. MArray (GHC.Arr.STArray s) e (GHC.ST.ST s)	--; MArray STArray _ ST
instance forall s. MArray (STUArray s) Bool (GHC.ST.ST s)	--; MArray STUArray Bool ST
instance forall s. MArray (STUArray s) Char (GHC.ST.ST s)	--; MArray STUArray Char ST
instance forall s. MArray (STUArray s) Double (GHC.ST.ST s)	--; MArray STUArray Double ST
instance forall s. MArray (STUArray s) Float (GHC.ST.ST s)	--; MArray STUArray Float ST
instance forall s a. MArray (STUArray s) (GHC.Ptr.FunPtr a) (GHC.ST.ST s)	--; MArray STUArray FunPtr ST
instance forall s. MArray (STUArray s) GHC.Int.Int16 (GHC.ST.ST s)	--; MArray STUArray Int16 ST
instance forall s. MArray (STUArray s) GHC.Int.Int32 (GHC.ST.ST s)	--; MArray STUArray Int32 ST
instance forall s. MArray (STUArray s) GHC.Int.Int64 (GHC.ST.ST s)	--; MArray STUArray Int64 ST
instance forall s. MArray (STUArray s) GHC.Int.Int8 (GHC.ST.ST s)	--; MArray STUArray Int8 ST
instance forall s. MArray (STUArray s) Int (GHC.ST.ST s)	--; MArray STUArray Int ST
instance forall s a. MArray (STUArray s) (GHC.Ptr.Ptr a) (GHC.ST.ST s)	--; MArray STUArray Ptr ST
instance forall s a. MArray (STUArray s) (GHC.Stable.StablePtr a) (GHC.ST.ST s)	--; MArray STUArray StablePtr ST
instance forall s. MArray (STUArray s) GHC.Word.Word16 (GHC.ST.ST s)	--; MArray STUArray Word16 ST
instance forall s. MArray (STUArray s) GHC.Word.Word32 (GHC.ST.ST s)	--; MArray STUArray Word32 ST
instance forall s. MArray (STUArray s) GHC.Word.Word64 (GHC.ST.ST s)	--; MArray STUArray Word64 ST
instance forall s. MArray (STUArray s) GHC.Word.Word8 (GHC.ST.ST s)	--; MArray STUArray Word8 ST
instance forall s. MArray (STUArray s) Word (GHC.ST.ST s)	--; MArray STUArray Word ST
instance forall ix e. (GHC.Ix.Ix ix, Ord e, IArray UArray e) => Ord (UArray ix e)	--; Ord UArray
instance forall ix e. (GHC.Ix.Ix ix, Read ix, Read e, IArray UArray e) => Read (UArray ix e)	--; Read UArray
instance forall ix e. (GHC.Ix.Ix ix, Show ix, Show e, IArray UArray e) => Show (UArray ix e)	--; Show UArray
