module Data.ByteString.Builder.Prim.Binary (
  doubleBE,
  doubleHost,
  doubleLE,
  floatBE,
  floatHost,
  floatLE,
  int16BE,
  int16Host,
  int16LE,
  int32BE,
  int32Host,
  int32LE,
  int64BE,
  int64Host,
  int64LE,
  int8,
  intHost,
  word16BE,
  word16Host,
  word16LE,
  word32BE,
  word32Host,
  word32LE,
  word64BE,
  word64Host,
  word64LE,
  word8,
  wordHost,
  ) where
doubleBE :: Data.ByteString.Builder.Prim.Internal.FixedPrim Double
doubleHost :: Data.ByteString.Builder.Prim.Internal.FixedPrim Double
doubleLE :: Data.ByteString.Builder.Prim.Internal.FixedPrim Double
floatBE :: Data.ByteString.Builder.Prim.Internal.FixedPrim Float
floatHost :: Data.ByteString.Builder.Prim.Internal.FixedPrim Float
floatLE :: Data.ByteString.Builder.Prim.Internal.FixedPrim Float
int16BE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int16
int16Host :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int16
int16LE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int16
int32BE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int32
int32Host :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int32
int32LE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int32
int64BE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int64
int64Host :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int64
int64LE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int64
int8 :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int8
intHost :: Data.ByteString.Builder.Prim.Internal.FixedPrim Int
word16BE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word16
word16Host :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word16
word16LE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word16
word32BE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word32
word32Host :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word32
word32LE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word32
word64BE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word64
word64Host :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word64
word64LE :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word64
word8 :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word8
wordHost :: Data.ByteString.Builder.Prim.Internal.FixedPrim Word
