module GHC.Num.BigNat (
  bigNatAdd,
  bigNatAddWord,
  bigNatAddWord#,
  bigNatAnd,
  bigNatAndInt#,
  bigNatAndNot,
  bigNatAndNotWord#,
  bigNatAndWord#,
  bigNatBit,
  bigNatBit#,
  bigNatCheck,
  bigNatCheck#,
  bigNatClearBit#,
  bigNatCompare,
  bigNatCompareWord,
  bigNatCompareWord#,
  bigNatComplementBit#,
  bigNatCtz,
  bigNatCtz#,
  bigNatCtzWord,
  bigNatCtzWord#,
  bigNatEncodeDouble#,
  bigNatEq,
  bigNatEq#,
  bigNatEqWord#,
  bigNatFromAbsInt#,
  bigNatFromAddr#,
  bigNatFromAddrBE#,
  bigNatFromAddrLE#,
  bigNatFromByteArray#,
  bigNatFromByteArrayBE#,
  bigNatFromByteArrayLE#,
  bigNatFromWord,
  bigNatFromWord#,
  bigNatFromWord2#,
  bigNatFromWordArray,
  bigNatFromWordArray#,
  bigNatFromWordList,
  bigNatFromWordList#,
  bigNatFromWordListUnsafe,
  bigNatGcd,
  bigNatGcdWord#,
  bigNatGe,
  bigNatGe#,
  bigNatGt,
  bigNatGt#,
  bigNatGtWord,
  bigNatGtWord#,
  bigNatIndex,
  bigNatIndex#,
  bigNatIsOne,
  bigNatIsOne#,
  bigNatIsPowerOf2#,
  bigNatIsTwo,
  bigNatIsTwo#,
  bigNatIsZero,
  bigNatIsZero#,
  bigNatLcm,
  bigNatLcmWord#,
  bigNatLcmWordWord#,
  bigNatLe,
  bigNatLe#,
  bigNatLeWord,
  bigNatLeWord#,
  bigNatLog2,
  bigNatLog2#,
  bigNatLogBase,
  bigNatLogBase#,
  bigNatLogBaseWord,
  bigNatLogBaseWord#,
  bigNatLt,
  bigNatLt#,
  bigNatMul,
  bigNatMulWord,
  bigNatMulWord#,
  bigNatNe,
  bigNatNe#,
  bigNatOne,
  bigNatOne#,
  bigNatOr,
  bigNatOrWord#,
  bigNatPopCount,
  bigNatPopCount#,
  bigNatPowMod,
  bigNatPowModWord#,
  bigNatQuot,
  bigNatQuotRem#,
  bigNatQuotRemWord#,
  bigNatQuotWord,
  bigNatQuotWord#,
  bigNatRem,
  bigNatRemWord,
  bigNatRemWord#,
  bigNatSetBit#,
  bigNatShiftL,
  bigNatShiftL#,
  bigNatShiftR,
  bigNatShiftR#,
  bigNatShiftRNeg#,
  bigNatSize,
  bigNatSize#,
  bigNatSizeInBase,
  bigNatSizeInBase#,
  bigNatSqr,
  bigNatSub,
  bigNatSubUnsafe,
  bigNatSubWord#,
  bigNatSubWordUnsafe,
  bigNatSubWordUnsafe#,
  bigNatTestBit,
  bigNatTestBit#,
  bigNatToAddr,
  bigNatToAddr#,
  bigNatToAddrBE#,
  bigNatToAddrLE#,
  bigNatToInt,
  bigNatToInt#,
  bigNatToMutableByteArray#,
  bigNatToMutableByteArrayBE#,
  bigNatToMutableByteArrayLE#,
  bigNatToWord,
  bigNatToWord#,
  bigNatToWordList,
  bigNatToWordMaybe#,
  bigNatXor,
  bigNatXorWord#,
  bigNatZero,
  bigNatZero#,
  gcdInt,
  gcdInt#,
  gcdWord,
  gcdWord#,
  powModWord#,
  raiseDivZero_BigNat,
  BigNat (BN#, unBigNat),
  BigNat#,
  ) where
data BigNat = BN# {unBigNat :: BigNat#}	-- BigNat BN# unBigNat
type BigNat# = (GHC.Num.WordArray.WordArray# :: GHC.Prim.TYPE 'GHC.Types.UnliftedRep)	-- BigNat#
bigNatAdd :: BigNat# -> BigNat# -> BigNat#
bigNatAddWord :: BigNat# -> Word -> BigNat#
bigNatAddWord# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatAnd :: BigNat# -> BigNat# -> BigNat#
bigNatAndInt# :: BigNat# -> GHC.Prim.Int# -> BigNat#
bigNatAndNot :: BigNat# -> BigNat# -> BigNat#
bigNatAndNotWord# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatAndWord# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatBit :: Word -> BigNat#
bigNatBit# :: GHC.Prim.Word# -> BigNat#
bigNatCheck :: BigNat# -> Bool
bigNatCheck# :: BigNat# -> GHC.Num.Primitives.Bool#
bigNatClearBit# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatCompare :: BigNat# -> BigNat# -> Ordering
bigNatCompareWord :: BigNat# -> Word -> Ordering
bigNatCompareWord# :: BigNat# -> GHC.Prim.Word# -> Ordering
bigNatComplementBit# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatCtz :: BigNat# -> Word
bigNatCtz# :: BigNat# -> GHC.Prim.Word#
bigNatCtzWord :: BigNat# -> Word
bigNatCtzWord# :: BigNat# -> GHC.Prim.Word#
bigNatEncodeDouble# :: BigNat# -> GHC.Prim.Int# -> GHC.Prim.Double#
bigNatEq :: BigNat# -> BigNat# -> Bool
bigNatEq# :: BigNat# -> BigNat# -> GHC.Num.Primitives.Bool#
bigNatEqWord# :: BigNat# -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool#
bigNatFromAbsInt# :: GHC.Prim.Int# -> BigNat#
bigNatFromAddr# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, BigNat# #)
bigNatFromAddrBE# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, BigNat# #)
bigNatFromAddrLE# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, BigNat# #)
bigNatFromByteArray# :: forall s. GHC.Prim.Word# -> GHC.Prim.ByteArray# -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, BigNat# #)
bigNatFromByteArrayBE# :: forall s. GHC.Prim.Word# -> GHC.Prim.ByteArray# -> GHC.Prim.Word# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, BigNat# #)
bigNatFromByteArrayLE# :: forall s. GHC.Prim.Word# -> GHC.Prim.ByteArray# -> GHC.Prim.Word# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, BigNat# #)
bigNatFromWord :: Word -> BigNat#
bigNatFromWord# :: GHC.Prim.Word# -> BigNat#
bigNatFromWord2# :: GHC.Prim.Word# -> GHC.Prim.Word# -> BigNat#
bigNatFromWordArray :: GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> BigNat
bigNatFromWordArray# :: GHC.Num.WordArray.WordArray# -> GHC.Prim.Word# -> BigNat#
bigNatFromWordList :: [Word] -> BigNat#
bigNatFromWordList# :: [Word] -> GHC.Num.WordArray.WordArray#
bigNatFromWordListUnsafe :: [Word] -> BigNat#
bigNatGcd :: BigNat# -> BigNat# -> BigNat#
bigNatGcdWord# :: BigNat# -> GHC.Prim.Word# -> GHC.Prim.Word#
bigNatGe :: BigNat# -> BigNat# -> Bool
bigNatGe# :: BigNat# -> BigNat# -> GHC.Num.Primitives.Bool#
bigNatGt :: BigNat# -> BigNat# -> Bool
bigNatGt# :: BigNat# -> BigNat# -> GHC.Num.Primitives.Bool#
bigNatGtWord :: BigNat# -> Word -> Bool
bigNatGtWord# :: BigNat# -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool#
bigNatIndex :: BigNat# -> GHC.Prim.Int# -> Word
bigNatIndex# :: BigNat# -> GHC.Prim.Int# -> GHC.Prim.Word#
bigNatIsOne :: BigNat# -> Bool
bigNatIsOne# :: BigNat# -> GHC.Num.Primitives.Bool#
bigNatIsPowerOf2# :: BigNat# -> (# (#  #) | GHC.Prim.Word# #)
bigNatIsTwo :: BigNat# -> Bool
bigNatIsTwo# :: BigNat# -> GHC.Num.Primitives.Bool#
bigNatIsZero :: BigNat# -> Bool
bigNatIsZero# :: BigNat# -> GHC.Num.Primitives.Bool#
bigNatLcm :: BigNat# -> BigNat# -> BigNat#
bigNatLcmWord# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatLcmWordWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> BigNat#
bigNatLe :: BigNat# -> BigNat# -> Bool
bigNatLe# :: BigNat# -> BigNat# -> GHC.Num.Primitives.Bool#
bigNatLeWord :: BigNat# -> Word -> Bool
bigNatLeWord# :: BigNat# -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool#
bigNatLog2 :: BigNat# -> Word
bigNatLog2# :: BigNat# -> GHC.Prim.Word#
bigNatLogBase :: BigNat# -> BigNat# -> Word
bigNatLogBase# :: BigNat# -> BigNat# -> GHC.Prim.Word#
bigNatLogBaseWord :: Word -> BigNat# -> Word
bigNatLogBaseWord# :: GHC.Prim.Word# -> BigNat# -> GHC.Prim.Word#
bigNatLt :: BigNat# -> BigNat# -> Bool
bigNatLt# :: BigNat# -> BigNat# -> GHC.Num.Primitives.Bool#
bigNatMul :: BigNat# -> BigNat# -> BigNat#
bigNatMulWord :: BigNat# -> Word -> BigNat#
bigNatMulWord# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatNe :: BigNat# -> BigNat# -> Bool
bigNatNe# :: BigNat# -> BigNat# -> GHC.Num.Primitives.Bool#
bigNatOne :: BigNat
bigNatOne# :: GHC.Prim.Void# -> BigNat#
bigNatOr :: BigNat# -> BigNat# -> BigNat#
bigNatOrWord# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatPopCount :: BigNat# -> Word
bigNatPopCount# :: BigNat# -> GHC.Prim.Word#
bigNatPowMod :: BigNat# -> BigNat# -> BigNat# -> BigNat#
bigNatPowModWord# :: BigNat# -> BigNat# -> GHC.Prim.Word# -> GHC.Prim.Word#
bigNatQuot :: BigNat# -> BigNat# -> BigNat#
bigNatQuotRem# :: BigNat# -> BigNat# -> (# BigNat#, BigNat# #)
bigNatQuotRemWord# :: BigNat# -> GHC.Prim.Word# -> (# BigNat#, GHC.Prim.Word# #)
bigNatQuotWord :: BigNat# -> Word -> BigNat#
bigNatQuotWord# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatRem :: BigNat# -> BigNat# -> BigNat#
bigNatRemWord :: BigNat# -> Word -> Word
bigNatRemWord# :: BigNat# -> GHC.Prim.Word# -> GHC.Prim.Word#
bigNatSetBit# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatShiftL :: BigNat# -> Word -> BigNat#
bigNatShiftL# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatShiftR :: BigNat# -> Word -> BigNat#
bigNatShiftR# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatShiftRNeg# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatSize :: BigNat# -> Word
bigNatSize# :: BigNat# -> GHC.Prim.Int#
bigNatSizeInBase :: Word -> BigNat# -> Word
bigNatSizeInBase# :: GHC.Prim.Word# -> BigNat# -> GHC.Prim.Word#
bigNatSqr :: BigNat# -> BigNat#
bigNatSub :: BigNat# -> BigNat# -> (# (#  #) | BigNat# #)
bigNatSubUnsafe :: BigNat# -> BigNat# -> BigNat#
bigNatSubWord# :: BigNat# -> GHC.Prim.Word# -> (# (#  #) | BigNat# #)
bigNatSubWordUnsafe :: BigNat# -> Word -> BigNat#
bigNatSubWordUnsafe# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatTestBit :: BigNat# -> Word -> Bool
bigNatTestBit# :: BigNat# -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool#
bigNatToAddr :: BigNat# -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> IO Word
bigNatToAddr# :: forall s. BigNat# -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
bigNatToAddrBE# :: forall s. BigNat# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
bigNatToAddrLE# :: forall s. BigNat# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
bigNatToInt :: BigNat# -> Int
bigNatToInt# :: BigNat# -> GHC.Prim.Int#
bigNatToMutableByteArray# :: forall s. BigNat# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
bigNatToMutableByteArrayBE# :: forall s. BigNat# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Word# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
bigNatToMutableByteArrayLE# :: forall s. BigNat# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Word# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
bigNatToWord :: BigNat# -> Word
bigNatToWord# :: BigNat# -> GHC.Prim.Word#
bigNatToWordList :: BigNat# -> [Word]
bigNatToWordMaybe# :: BigNat# -> (# (#  #) | GHC.Prim.Word# #)
bigNatXor :: BigNat# -> BigNat# -> BigNat#
bigNatXorWord# :: BigNat# -> GHC.Prim.Word# -> BigNat#
bigNatZero :: BigNat
bigNatZero# :: GHC.Prim.Void# -> BigNat#
gcdInt :: Int -> Int -> Int
gcdInt# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
gcdWord :: Word -> Word -> Word
gcdWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
powModWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
raiseDivZero_BigNat :: GHC.Prim.Void# -> BigNat#
instance Eq BigNat	--; Eq BigNat
instance Ord BigNat	--; Ord BigNat
