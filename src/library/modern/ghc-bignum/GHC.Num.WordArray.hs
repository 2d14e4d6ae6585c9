module GHC.Num.WordArray (
  bytesToWords#,
  mwaAddInplaceArray,
  mwaAddInplaceWord#,
  mwaArrayCopy#,
  mwaClz,
  mwaClzAt,
  mwaFill#,
  mwaInitArrayBinOp,
  mwaInitArrayPlusWord,
  mwaInitCopyShrink#,
  mwaRead#,
  mwaReadOrZero,
  mwaSetSize#,
  mwaShrink#,
  mwaSize#,
  mwaSubInplaceArray,
  mwaSubInplaceArrayTrim,
  mwaSubInplaceMutableArray,
  mwaSubInplaceWord#,
  mwaTrimCompare,
  mwaTrimZeroes#,
  mwaWrite#,
  mwaWriteMostSignificant,
  mwaWriteOrShrink,
  newWordArray#,
  waClzAt,
  withNewWordArray#,
  withNewWordArray2#,
  withNewWordArray2Trimed#,
  withNewWordArrayTrimed#,
  withNewWordArrayTrimedMaybe#,
  wordArrayCompareMSWords,
  wordArrayFromWord#,
  wordArrayFromWord2#,
  wordArrayLast#,
  wordArraySize#,
  wordsToBytes#,
  MutableWordArray (MutableWordArray),
  MutableWordArray#,
  WordArray (WordArray),
  WordArray#,
  ) where
type role MutableWordArray nominal; data MutableWordArray s = MutableWordArray (MutableWordArray# s)	-- MutableWordArray MutableWordArray
type MutableWordArray# = (GHC.Prim.MutableByteArray# :: * -> GHC.Prim.TYPE 'GHC.Types.UnliftedRep)	-- MutableWordArray#
data WordArray = WordArray WordArray#	-- WordArray WordArray
type WordArray# = (GHC.Prim.ByteArray# :: GHC.Prim.TYPE 'GHC.Types.UnliftedRep)	-- WordArray#
bytesToWords# :: GHC.Prim.Int# -> GHC.Prim.Int#
mwaAddInplaceArray :: forall d. MutableWordArray# d -> GHC.Prim.Int# -> WordArray# -> GHC.Prim.State# d -> GHC.Prim.State# d
mwaAddInplaceWord# :: forall d. MutableWordArray# d -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# d -> GHC.Prim.State# d
mwaArrayCopy# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> WordArray# -> GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
mwaClz :: forall s. MutableWordArray# s -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
mwaClzAt :: forall s. MutableWordArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
mwaFill# :: forall s. MutableWordArray# s -> GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
mwaInitArrayBinOp :: forall s. MutableWordArray# s -> WordArray# -> WordArray# -> (GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#) -> GHC.Prim.State# s -> GHC.Prim.State# s
mwaInitArrayPlusWord :: forall s. MutableWordArray# s -> WordArray# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
mwaInitCopyShrink# :: forall s. GHC.Prim.MutableByteArray# s -> WordArray# -> GHC.Prim.State# s -> GHC.Prim.State# s
mwaRead# :: forall s. MutableWordArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
mwaReadOrZero :: forall s. MutableWordArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
mwaSetSize# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
mwaShrink# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
mwaSize# :: forall s. MutableWordArray# s -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Int# #)
mwaSubInplaceArray :: forall d. MutableWordArray# d -> GHC.Prim.Int# -> WordArray# -> GHC.Prim.State# d -> (# GHC.Prim.State# d, GHC.Num.Primitives.Bool# #)
mwaSubInplaceArrayTrim :: forall d. MutableWordArray# d -> GHC.Prim.Int# -> WordArray# -> GHC.Prim.State# d -> GHC.Prim.State# d
mwaSubInplaceMutableArray :: forall d. MutableWordArray# d -> GHC.Prim.Int# -> MutableWordArray# d -> GHC.Prim.State# d -> (# GHC.Prim.State# d, GHC.Num.Primitives.Bool# #)
mwaSubInplaceWord# :: forall d. MutableWordArray# d -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# d -> (# GHC.Prim.State# d, GHC.Num.Primitives.Bool# #)
mwaTrimCompare :: forall s. GHC.Prim.Int# -> MutableWordArray# s -> WordArray# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, Ordering #)
mwaTrimZeroes# :: forall s. GHC.Prim.MutableByteArray# s -> GHC.Prim.State# s -> GHC.Prim.State# s
mwaWrite# :: forall s. MutableWordArray# s -> GHC.Prim.Int# -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
mwaWriteMostSignificant :: forall s. MutableWordArray# s -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
mwaWriteOrShrink :: forall s. MutableWordArray# s -> GHC.Prim.Word# -> GHC.Prim.Int# -> GHC.Prim.State# s -> GHC.Prim.State# s
newWordArray# :: forall s. GHC.Prim.Int# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, MutableWordArray# s #)
waClzAt :: WordArray# -> GHC.Prim.Int# -> GHC.Prim.Int#
withNewWordArray# :: GHC.Prim.Int# -> (MutableWordArray# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld) -> WordArray#
withNewWordArray2# :: GHC.Prim.Int# -> GHC.Prim.Int# -> (MutableWordArray# GHC.Prim.RealWorld -> MutableWordArray# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld) -> (# WordArray#, WordArray# #)
withNewWordArray2Trimed# :: GHC.Prim.Int# -> GHC.Prim.Int# -> (MutableWordArray# GHC.Prim.RealWorld -> MutableWordArray# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld) -> (# WordArray#, WordArray# #)
withNewWordArrayTrimed# :: GHC.Prim.Int# -> (MutableWordArray# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld) -> WordArray#
withNewWordArrayTrimedMaybe# :: GHC.Prim.Int# -> (MutableWordArray# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Num.Primitives.Bool# #)) -> (# (#  #) | WordArray# #)
wordArrayCompareMSWords :: WordArray# -> WordArray# -> Ordering
wordArrayFromWord# :: GHC.Prim.Word# -> WordArray#
wordArrayFromWord2# :: GHC.Prim.Word# -> GHC.Prim.Word# -> WordArray#
wordArrayLast# :: WordArray# -> GHC.Prim.Word#
wordArraySize# :: WordArray# -> GHC.Prim.Int#
wordsToBytes# :: GHC.Prim.Int# -> GHC.Prim.Int#
