module Data.Array.MArray (
  Data.Array.Base.freeze,
  Data.Array.Base.getAssocs,
  Data.Array.Base.getElems,
  Data.Array.Base.mapArray,
  Data.Array.Base.mapIndices,
  Data.Array.Base.newListArray,
  Data.Array.Base.readArray,
  Data.Array.Base.thaw,
  Data.Array.Base.writeArray,
  Data.Array.Base.MArray (getBounds, newArray, newArray_),
  GHC.Ix.Ix (inRange, index, range, rangeSize),
  ) where
