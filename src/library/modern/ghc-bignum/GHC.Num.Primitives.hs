module GHC.Num.Primitives (
  (&&#),
  absI#,
  andNot#,
  bitW#,
  cmpI#,
  cmpW#,
  intEncodeDouble#,
  ioBool,
  ioInt#,
  ioVoid,
  ioWord#,
  maxI#,
  maxW#,
  minI#,
  minW#,
  notB#,
  plusWord12#,
  plusWord3#,
  popCntI#,
  quotRemWord3#,
  raiseDivZero_Word#,
  raiseUnderflow_Word#,
  sgnI#,
  shiftRW#,
  testBitI#,
  testBitW#,
  unexpectedValue,
  unexpectedValue_Int#,
  unexpectedValue_Word#,
  wordEncodeDouble#,
  wordFromAbsInt#,
  wordFromAddr#,
  wordFromAddrBE#,
  wordFromAddrLE#,
  wordFromByteArray#,
  wordFromByteArrayBE#,
  wordFromByteArrayLE#,
  wordIsPowerOf2#,
  wordLog2#,
  wordLogBase#,
  wordReverseBits#,
  wordReverseBits32#,
  wordReverseBytes#,
  wordSizeInBase#,
  wordToAddr#,
  wordToAddrBE#,
  wordToAddrLE#,
  wordToMutableByteArray#,
  wordToMutableByteArrayBE#,
  wordToMutableByteArrayLE#,
  wordWriteAddrBE#,
  wordWriteAddrLE#,
  wordWriteMutableByteArrayBE#,
  wordWriteMutableByteArrayLE#,
  (||#),
  GHC.Prim.Exception.raiseDivZero,
  GHC.Prim.Exception.raiseUnderflow,
  Bool#,
  ) where
type Bool# = (GHC.Prim.Int# :: GHC.Prim.TYPE 'GHC.Types.IntRep)	-- Bool#
( &&# ) :: Bool# -> Bool# -> Bool#; infixr 3 &&#
absI# :: GHC.Prim.Int# -> GHC.Prim.Int#
andNot# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
bitW# :: GHC.Prim.Int# -> GHC.Prim.Word#
cmpI# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
cmpW# :: GHC.Prim.Word# -> GHC.Prim.Word# -> Ordering
intEncodeDouble# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Double#
ioBool :: IO Bool -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, Bool# #)
ioInt# :: IO Int -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Int# #)
ioVoid :: forall a. IO a -> GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld
ioWord# :: IO Word -> GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, GHC.Prim.Word# #)
maxI# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
maxW# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
minI# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
minW# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
notB# :: Bool# -> Bool#
plusWord12# :: GHC.Prim.Word# -> (# GHC.Prim.Word#, GHC.Prim.Word# #) -> (# GHC.Prim.Word#, GHC.Prim.Word# #)
plusWord3# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word# -> (# GHC.Prim.Word#, GHC.Prim.Word# #)
popCntI# :: GHC.Prim.Int# -> GHC.Prim.Word#
quotRemWord3# :: (# GHC.Prim.Word#, GHC.Prim.Word# #) -> GHC.Prim.Word# -> (# (# GHC.Prim.Word#, GHC.Prim.Word# #), GHC.Prim.Word# #)
raiseDivZero_Word# :: GHC.Prim.Void# -> GHC.Prim.Word#
raiseUnderflow_Word# :: GHC.Prim.Void# -> GHC.Prim.Word#
sgnI# :: GHC.Prim.Int# -> GHC.Prim.Int#
shiftRW# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
testBitI# :: GHC.Prim.Int# -> GHC.Prim.Word# -> Bool#
testBitW# :: GHC.Prim.Word# -> GHC.Prim.Word# -> Bool#
unexpectedValue :: forall a. a
unexpectedValue_Int# :: GHC.Prim.Void# -> GHC.Prim.Int#
unexpectedValue_Word# :: GHC.Prim.Void# -> GHC.Prim.Word#
wordEncodeDouble# :: GHC.Prim.Word# -> GHC.Prim.Int# -> GHC.Prim.Double#
wordFromAbsInt# :: GHC.Prim.Int# -> GHC.Prim.Word#
wordFromAddr# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
wordFromAddrBE# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
wordFromAddrLE# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
wordFromByteArray# :: GHC.Prim.Word# -> GHC.Prim.ByteArray# -> GHC.Prim.Word# -> Bool# -> GHC.Prim.Word#
wordFromByteArrayBE# :: GHC.Prim.Word# -> GHC.Prim.ByteArray# -> GHC.Prim.Word# -> GHC.Prim.Word#
wordFromByteArrayLE# :: GHC.Prim.Word# -> GHC.Prim.ByteArray# -> GHC.Prim.Word# -> GHC.Prim.Word#
wordIsPowerOf2# :: GHC.Prim.Word# -> (# (#  #) | GHC.Prim.Word# #)
wordLog2# :: GHC.Prim.Word# -> GHC.Prim.Word#
wordLogBase# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
wordReverseBits# :: GHC.Prim.Word# -> GHC.Prim.Word#
wordReverseBits32# :: GHC.Prim.Word# -> GHC.Prim.Word#
wordReverseBytes# :: GHC.Prim.Word# -> GHC.Prim.Word#
wordSizeInBase# :: GHC.Prim.Word# -> GHC.Prim.Word# -> GHC.Prim.Word#
wordToAddr# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
wordToAddrBE# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
wordToAddrLE# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
wordToMutableByteArray# :: forall s. GHC.Prim.Word# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Word# -> Bool# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
wordToMutableByteArrayBE# :: forall s. GHC.Prim.Word# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Word# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
wordToMutableByteArrayLE# :: forall s. GHC.Prim.Word# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Word# -> GHC.Prim.State# s -> (# GHC.Prim.State# s, GHC.Prim.Word# #)
wordWriteAddrBE# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> GHC.Prim.State# s
wordWriteAddrLE# :: forall s. GHC.Prim.Word# -> GHC.Prim.Addr# -> GHC.Prim.State# s -> GHC.Prim.State# s
wordWriteMutableByteArrayBE# :: forall s. GHC.Prim.Word# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
wordWriteMutableByteArrayLE# :: forall s. GHC.Prim.Word# -> GHC.Prim.MutableByteArray# s -> GHC.Prim.Word# -> GHC.Prim.State# s -> GHC.Prim.State# s
( ||# ) :: Bool# -> Bool# -> Bool#; infixr 2 ||#
