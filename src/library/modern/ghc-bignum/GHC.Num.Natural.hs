module GHC.Num.Natural (
  naturalAdd,
  naturalAnd,
  naturalAndNot,
  naturalBit,
  naturalBit#,
  naturalCheck,
  naturalCheck#,
  naturalCompare,
  naturalEncodeDouble#,
  naturalEncodeFloat#,
  naturalEq,
  naturalEq#,
  naturalFromAddr,
  naturalFromAddr#,
  naturalFromBigNat#,
  naturalFromByteArray#,
  naturalFromWord,
  naturalFromWord#,
  naturalFromWord2#,
  naturalFromWordList,
  naturalGcd,
  naturalGe,
  naturalGe#,
  naturalGt,
  naturalGt#,
  naturalIsOne,
  naturalIsPowerOf2#,
  naturalIsZero,
  naturalLcm,
  naturalLe,
  naturalLe#,
  naturalLog2,
  naturalLog2#,
  naturalLogBase,
  naturalLogBase#,
  naturalLogBaseWord,
  naturalLogBaseWord#,
  naturalLt,
  naturalLt#,
  naturalMul,
  naturalNe,
  naturalNe#,
  naturalNegate,
  naturalOne,
  naturalOr,
  naturalPopCount,
  naturalPopCount#,
  naturalPowMod,
  naturalQuot,
  naturalQuotRem,
  naturalQuotRem#,
  naturalRem,
  naturalShiftL,
  naturalShiftL#,
  naturalShiftR,
  naturalShiftR#,
  naturalSignum,
  naturalSizeInBase#,
  naturalSqr,
  naturalSub,
  naturalSubThrow,
  naturalSubUnsafe,
  naturalTestBit,
  naturalTestBit#,
  naturalToAddr,
  naturalToAddr#,
  naturalToBigNat#,
  naturalToDouble#,
  naturalToFloat#,
  naturalToMutableByteArray#,
  naturalToWord,
  naturalToWord#,
  naturalToWordClamp,
  naturalToWordClamp#,
  naturalToWordMaybe#,
  naturalXor,
  naturalZero,
  Natural (NB, NS),
  ) where
data Natural = NS GHC.Prim.Word# | NB GHC.Prim.ByteArray#	-- Natural NS NB
naturalAdd :: Natural -> Natural -> Natural
naturalAnd :: Natural -> Natural -> Natural
naturalAndNot :: Natural -> Natural -> Natural
naturalBit :: Word -> Natural
naturalBit# :: GHC.Prim.Word# -> Natural
naturalCheck :: Natural -> Bool
naturalCheck# :: Natural -> GHC.Num.Primitives.Bool#
naturalCompare :: Natural -> Natural -> Ordering
naturalEncodeDouble# :: Natural -> GHC.Prim.Int# -> GHC.Prim.Double#
naturalEncodeFloat# :: Natural -> GHC.Prim.Int# -> GHC.Prim.Float#
naturalEq :: Natural -> Natural -> Bool
naturalEq# :: Natural -> Natural -> GHC.Num.Primitives.Bool#
naturalFromAddr :: GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> IO Natural
naturalFromAddr# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, Natural #)
naturalFromBigNat# :: GHC.Num.BigNat.BigNat# -> Natural
naturalFromByteArray# :: forall s. GHC.Prim.Word# -> GHC.Prim.ByteArray# -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, Natural #)
naturalFromWord :: Word -> Natural
naturalFromWord# :: GHC.Prim.Word# -> Natural
naturalFromWord2# :: GHC.Prim.Word# -> GHC.Prim.Word# -> Natural
naturalFromWordList :: [Word] -> Natural
naturalGcd :: Natural -> Natural -> Natural
naturalGe :: Natural -> Natural -> Bool
naturalGe# :: Natural -> Natural -> GHC.Num.Primitives.Bool#
naturalGt :: Natural -> Natural -> Bool
naturalGt# :: Natural -> Natural -> GHC.Num.Primitives.Bool#
naturalIsOne :: Natural -> Bool
naturalIsPowerOf2# :: Natural -> (# (#  #) | GHC.Prim.Word# #)
naturalIsZero :: Natural -> Bool
naturalLcm :: Natural -> Natural -> Natural
naturalLe :: Natural -> Natural -> Bool
naturalLe# :: Natural -> Natural -> GHC.Num.Primitives.Bool#
naturalLog2 :: Natural -> Word
naturalLog2# :: Natural -> GHC.Prim.Word#
naturalLogBase :: Natural -> Natural -> Word
naturalLogBase# :: Natural -> Natural -> GHC.Prim.Word#
naturalLogBaseWord :: Word -> Natural -> Word
naturalLogBaseWord# :: GHC.Prim.Word# -> Natural -> GHC.Prim.Word#
naturalLt :: Natural -> Natural -> Bool
naturalLt# :: Natural -> Natural -> GHC.Num.Primitives.Bool#
naturalMul :: Natural -> Natural -> Natural
naturalNe :: Natural -> Natural -> Bool
naturalNe# :: Natural -> Natural -> GHC.Num.Primitives.Bool#
naturalNegate :: Natural -> Natural
naturalOne :: Natural
naturalOr :: Natural -> Natural -> Natural
naturalPopCount :: Natural -> Word
naturalPopCount# :: Natural -> GHC.Prim.Word#
naturalPowMod :: Natural -> Natural -> Natural -> Natural
naturalQuot :: Natural -> Natural -> Natural
naturalQuotRem :: Natural -> Natural -> (Natural, Natural)
naturalQuotRem# :: Natural -> Natural -> (# Natural, Natural #)
naturalRem :: Natural -> Natural -> Natural
naturalShiftL :: Natural -> Word -> Natural
naturalShiftL# :: Natural -> GHC.Prim.Word# -> Natural
naturalShiftR :: Natural -> Word -> Natural
naturalShiftR# :: Natural -> GHC.Prim.Word# -> Natural
naturalSignum :: Natural -> Natural
naturalSizeInBase# :: GHC.Prim.Word# -> Natural -> GHC.Prim.Word#
naturalSqr :: Natural -> Natural
naturalSub :: Natural -> Natural -> (# GHC.Prim.Void# | Natural #)
naturalSubThrow :: Natural -> Natural -> Natural
naturalSubUnsafe :: Natural -> Natural -> Natural
naturalTestBit :: Natural -> Word -> Bool
naturalTestBit# :: Natural -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool#
naturalToAddr :: Natural -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> IO Word
naturalToAddr# :: forall s. Natural -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
naturalToBigNat# :: Natural -> GHC.Num.BigNat.BigNat#
naturalToDouble# :: Natural -> GHC.Prim.Double#
naturalToFloat# :: Natural -> GHC.Prim.Float#
naturalToMutableByteArray# :: forall s. Natural -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
naturalToWord :: Natural -> Word
naturalToWord# :: Natural -> GHC.Prim.Word#
naturalToWordClamp :: Natural -> Word
naturalToWordClamp# :: Natural -> GHC.Prim.Word#
naturalToWordMaybe# :: Natural -> (# (#  #) | GHC.Prim.Word# #)
naturalXor :: Natural -> Natural -> Natural
naturalZero :: Natural
instance Eq Natural	--; Eq Natural
instance Ord Natural	--; Ord Natural
