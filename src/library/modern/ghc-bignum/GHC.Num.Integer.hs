module GHC.Num.Integer (
  integerAbs,
  integerAdd,
  integerAnd,
  integerBit,
  integerBit#,
  integerCheck,
  integerCheck#,
  integerCompare,
  integerCompare',
  integerComplement,
  integerDecodeDouble#,
  integerDiv,
  integerDivMod,
  integerDivMod#,
  integerEncodeDouble,
  integerEncodeDouble#,
  integerEncodeFloat#,
  integerEq,
  integerEq#,
  integerFromAddr,
  integerFromAddr#,
  integerFromBigNat#,
  integerFromBigNatNeg#,
  integerFromBigNatSign#,
  integerFromByteArray,
  integerFromByteArray#,
  integerFromInt,
  integerFromInt#,
  integerFromInt64#,
  integerFromNatural,
  integerFromWord,
  integerFromWord#,
  integerFromWordList,
  integerFromWordNeg#,
  integerFromWordSign#,
  integerGcd,
  integerGcde,
  integerGcde#,
  integerGe,
  integerGe#,
  integerGt,
  integerGt#,
  integerIsNegative,
  integerIsNegative#,
  integerIsOne,
  integerIsPowerOf2#,
  integerIsZero,
  integerLcm,
  integerLe,
  integerLe#,
  integerLog2,
  integerLog2#,
  integerLogBase,
  integerLogBase#,
  integerLogBaseWord,
  integerLogBaseWord#,
  integerLt,
  integerLt#,
  integerMod,
  integerMul,
  integerNe,
  integerNe#,
  integerNegate,
  integerOne,
  integerOr,
  integerPopCount#,
  integerPowMod#,
  integerQuot,
  integerQuotRem,
  integerQuotRem#,
  integerRecipMod#,
  integerRem,
  integerShiftL,
  integerShiftL#,
  integerShiftR,
  integerShiftR#,
  integerSignum,
  integerSignum#,
  integerSizeInBase#,
  integerSqr,
  integerSub,
  integerTestBit,
  integerTestBit#,
  integerToAddr,
  integerToAddr#,
  integerToBigNatClamp#,
  integerToBigNatSign#,
  integerToDouble#,
  integerToFloat#,
  integerToInt,
  integerToInt#,
  integerToMutableByteArray,
  integerToMutableByteArray#,
  integerToNatural,
  integerToNaturalClamp,
  integerToNaturalThrow,
  integerToWord,
  integerToWord#,
  integerXor,
  integerZero,
  Integer (IN, IP, IS),
  ) where
data Integer = IS GHC.Prim.Int# | IP GHC.Prim.ByteArray# | IN GHC.Prim.ByteArray#	-- Integer IS IP IN
integerAbs :: Integer -> Integer
integerAdd :: Integer -> Integer -> Integer
integerAnd :: Integer -> Integer -> Integer
integerBit :: Word -> Integer
integerBit# :: GHC.Prim.Word# -> Integer
integerCheck :: Integer -> Bool
integerCheck# :: Integer -> GHC.Num.Primitives.Bool#
integerCompare :: Integer -> Integer -> Ordering
integerCompare' :: Integer -> Integer -> Ordering
integerComplement :: Integer -> Integer
integerDecodeDouble# :: GHC.Prim.Double# -> (# Integer, GHC.Prim.Int# #)
integerDiv :: Integer -> Integer -> Integer
integerDivMod :: Integer -> Integer -> (Integer, Integer)
integerDivMod# :: Integer -> Integer -> (# Integer, Integer #)
integerEncodeDouble :: Integer -> Int -> Double
integerEncodeDouble# :: Integer -> GHC.Prim.Int# -> GHC.Prim.Double#
integerEncodeFloat# :: Integer -> GHC.Prim.Int# -> GHC.Prim.Float#
integerEq :: Integer -> Integer -> Bool
integerEq# :: Integer -> Integer -> GHC.Num.Primitives.Bool#
integerFromAddr :: GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> IO Integer
integerFromAddr# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, Integer #)
integerFromBigNat# :: GHC.Num.BigNat.BigNat# -> Integer
integerFromBigNatNeg# :: GHC.Num.BigNat.BigNat# -> Integer
integerFromBigNatSign# :: GHC.Prim.Int# -> GHC.Num.BigNat.BigNat# -> Integer
integerFromByteArray :: GHC.Prim.Word# -> GHC.Prim.ByteArray# -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool# -> Integer
integerFromByteArray# :: forall s. GHC.Prim.Word# -> GHC.Prim.ByteArray# -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, Integer #)
integerFromInt :: Int -> Integer
integerFromInt# :: GHC.Prim.Int# -> Integer
integerFromInt64# :: GHC.Prim.Int# -> Integer
integerFromNatural :: GHC.Num.Natural.Natural -> Integer
integerFromWord :: Word -> Integer
integerFromWord# :: GHC.Prim.Word# -> Integer
integerFromWordList :: Bool -> [Word] -> Integer
integerFromWordNeg# :: GHC.Prim.Word# -> Integer
integerFromWordSign# :: GHC.Prim.Int# -> GHC.Prim.Word# -> Integer
integerGcd :: Integer -> Integer -> Integer
integerGcde :: Integer -> Integer -> (Integer, Integer, Integer)
integerGcde# :: Integer -> Integer -> (# Integer, Integer, Integer #)
integerGe :: Integer -> Integer -> Bool
integerGe# :: Integer -> Integer -> GHC.Num.Primitives.Bool#
integerGt :: Integer -> Integer -> Bool
integerGt# :: Integer -> Integer -> GHC.Num.Primitives.Bool#
integerIsNegative :: Integer -> Bool
integerIsNegative# :: Integer -> GHC.Num.Primitives.Bool#
integerIsOne :: Integer -> Bool
integerIsPowerOf2# :: Integer -> (# (#  #) | GHC.Prim.Word# #)
integerIsZero :: Integer -> Bool
integerLcm :: Integer -> Integer -> Integer
integerLe :: Integer -> Integer -> Bool
integerLe# :: Integer -> Integer -> GHC.Num.Primitives.Bool#
integerLog2 :: Integer -> Word
integerLog2# :: Integer -> GHC.Prim.Word#
integerLogBase :: Integer -> Integer -> Word
integerLogBase# :: Integer -> Integer -> GHC.Prim.Word#
integerLogBaseWord :: Word -> Integer -> Word
integerLogBaseWord# :: GHC.Prim.Word# -> Integer -> GHC.Prim.Word#
integerLt :: Integer -> Integer -> Bool
integerLt# :: Integer -> Integer -> GHC.Num.Primitives.Bool#
integerMod :: Integer -> Integer -> Integer
integerMul :: Integer -> Integer -> Integer
integerNe :: Integer -> Integer -> Bool
integerNe# :: Integer -> Integer -> GHC.Num.Primitives.Bool#
integerNegate :: Integer -> Integer
integerOne :: Integer
integerOr :: Integer -> Integer -> Integer
integerPopCount# :: Integer -> GHC.Prim.Int#
integerPowMod# :: Integer -> Integer -> GHC.Num.Natural.Natural -> (# GHC.Num.Natural.Natural | () #)
integerQuot :: Integer -> Integer -> Integer
integerQuotRem :: Integer -> Integer -> (Integer, Integer)
integerQuotRem# :: Integer -> Integer -> (# Integer, Integer #)
integerRecipMod# :: Integer -> GHC.Num.Natural.Natural -> (# GHC.Num.Natural.Natural | () #)
integerRem :: Integer -> Integer -> Integer
integerShiftL :: Integer -> Word -> Integer
integerShiftL# :: Integer -> GHC.Prim.Word# -> Integer
integerShiftR :: Integer -> Word -> Integer
integerShiftR# :: Integer -> GHC.Prim.Word# -> Integer
integerSignum :: Integer -> Integer
integerSignum# :: Integer -> GHC.Prim.Int#
integerSizeInBase# :: GHC.Prim.Word# -> Integer -> GHC.Prim.Word#
integerSqr :: Integer -> Integer
integerSub :: Integer -> Integer -> Integer
integerTestBit :: Integer -> Word -> Bool
integerTestBit# :: Integer -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool#
integerToAddr :: Integer -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> IO Word
integerToAddr# :: forall s. Integer -> GHC.Prim.Addr# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
integerToBigNatClamp# :: Integer -> GHC.Num.BigNat.BigNat#
integerToBigNatSign# :: Integer -> (# GHC.Prim.Int#, GHC.Num.BigNat.BigNat# #)
integerToDouble# :: Integer -> GHC.Prim.Double#
integerToFloat# :: Integer -> GHC.Prim.Float#
integerToInt :: Integer -> Int
integerToInt# :: Integer -> GHC.Prim.Int#
integerToMutableByteArray :: Integer -> GHC.Prim.MutableByteArray# GHC.Prim.RealWorld -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool# -> IO Word
integerToMutableByteArray# :: forall s. Integer -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Word# -> GHC.Num.Primitives.Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
integerToNatural :: Integer -> GHC.Num.Natural.Natural
integerToNaturalClamp :: Integer -> GHC.Num.Natural.Natural
integerToNaturalThrow :: Integer -> GHC.Num.Natural.Natural
integerToWord :: Integer -> Word
integerToWord# :: Integer -> GHC.Prim.Word#
integerXor :: Integer -> Integer -> Integer
integerZero :: Integer
instance Eq Integer	--; Eq Integer
instance Ord Integer	--; Ord Integer
