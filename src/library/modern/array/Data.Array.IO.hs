module Data.Array.IO (
  Data.Array.Base.freeze,
  Data.Array.Base.getAssocs,
  Data.Array.Base.getElems,
  Data.Array.Base.mapArray,
  Data.Array.Base.mapIndices,
  Data.Array.Base.newListArray,
  Data.Array.Base.readArray,
  Data.Array.Base.thaw,
  Data.Array.Base.writeArray,
  hGetArray,
  hPutArray,
  Data.Array.Base.MArray (getBounds, newArray, newArray_),
  Data.Array.IO.Internals.IOUArray,
  GHC.IOArray.IOArray,
  GHC.Ix.Ix (inRange, index, range, rangeSize),
  ) where
hGetArray :: GHC.IO.Handle.Types.Handle -> Data.Array.IO.Internals.IOUArray Int GHC.Word.Word8 -> Int -> IO Int
hPutArray :: GHC.IO.Handle.Types.Handle -> Data.Array.IO.Internals.IOUArray Int GHC.Word.Word8 -> Int -> IO ()
