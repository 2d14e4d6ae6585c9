module Data.ByteString.Builder.Prim.ASCII (
  char7,
  doubleHexFixed,
  floatHexFixed,
  int16Dec,
  int16HexFixed,
  int32Dec,
  int32HexFixed,
  int64Dec,
  int64HexFixed,
  int8Dec,
  int8HexFixed,
  intDec,
  word16Dec,
  word16Hex,
  word16HexFixed,
  word32Dec,
  word32Hex,
  word32HexFixed,
  word64Dec,
  word64Hex,
  word64HexFixed,
  word8Dec,
  word8Hex,
  word8HexFixed,
  wordDec,
  wordHex,
  ) where
char7 :: Data.ByteString.Builder.Prim.Internal.FixedPrim Char
doubleHexFixed :: Data.ByteString.Builder.Prim.Internal.FixedPrim Double
floatHexFixed :: Data.ByteString.Builder.Prim.Internal.FixedPrim Float
int16Dec :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Int.Int16
int16HexFixed :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int16
int32Dec :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Int.Int32
int32HexFixed :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int32
int64Dec :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Int.Int64
int64HexFixed :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int64
int8Dec :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Int.Int8
int8HexFixed :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Int.Int8
intDec :: Data.ByteString.Builder.Prim.Internal.BoundedPrim Int
word16Dec :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Word.Word16
word16Hex :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Word.Word16
word16HexFixed :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word16
word32Dec :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Word.Word32
word32Hex :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Word.Word32
word32HexFixed :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word32
word64Dec :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Word.Word64
word64Hex :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Word.Word64
word64HexFixed :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word64
word8Dec :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Word.Word8
word8Hex :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Word.Word8
word8HexFixed :: Data.ByteString.Builder.Prim.Internal.FixedPrim GHC.Word.Word8
wordDec :: Data.ByteString.Builder.Prim.Internal.BoundedPrim Word
wordHex :: Data.ByteString.Builder.Prim.Internal.BoundedPrim Word
