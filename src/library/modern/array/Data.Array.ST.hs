module Data.Array.ST (
  Data.Array.Base.freeze,
  Data.Array.Base.getAssocs,
  Data.Array.Base.getElems,
  Data.Array.Base.mapArray,
  Data.Array.Base.mapIndices,
  Data.Array.Base.newListArray,
  Data.Array.Base.readArray,
  Data.Array.Base.thaw,
  Data.Array.Base.writeArray,
  runSTArray,
  runSTUArray,
  Data.Array.Base.MArray (getBounds, newArray, newArray_),
  Data.Array.Base.STUArray,
  GHC.Arr.STArray,
  GHC.Ix.Ix (inRange, index, range, rangeSize),
  ) where
runSTArray :: forall i e. (forall s. GHC.ST.ST s (GHC.Arr.STArray s i e)) -> GHC.Arr.Array i e
runSTUArray :: forall i e. (forall s. GHC.ST.ST s (Data.Array.Base.STUArray s i e)) -> Data.Array.Base.UArray i e
