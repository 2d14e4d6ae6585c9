module Data.ByteString.Builder.ASCII (
  byteStringHex,
  doubleDec,
  doubleHexFixed,
  floatDec,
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
  integerDec,
  lazyByteStringHex,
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
byteStringHex :: Data.ByteString.Internal.ByteString -> Data.ByteString.Builder.Internal.Builder
doubleDec :: Double -> Data.ByteString.Builder.Internal.Builder
doubleHexFixed :: Double -> Data.ByteString.Builder.Internal.Builder
floatDec :: Float -> Data.ByteString.Builder.Internal.Builder
floatHexFixed :: Float -> Data.ByteString.Builder.Internal.Builder
int16Dec :: GHC.Int.Int16 -> Data.ByteString.Builder.Internal.Builder
int16HexFixed :: GHC.Int.Int16 -> Data.ByteString.Builder.Internal.Builder
int32Dec :: GHC.Int.Int32 -> Data.ByteString.Builder.Internal.Builder
int32HexFixed :: GHC.Int.Int32 -> Data.ByteString.Builder.Internal.Builder
int64Dec :: GHC.Int.Int64 -> Data.ByteString.Builder.Internal.Builder
int64HexFixed :: GHC.Int.Int64 -> Data.ByteString.Builder.Internal.Builder
int8Dec :: GHC.Int.Int8 -> Data.ByteString.Builder.Internal.Builder
int8HexFixed :: GHC.Int.Int8 -> Data.ByteString.Builder.Internal.Builder
intDec :: Int -> Data.ByteString.Builder.Internal.Builder
integerDec :: Integer -> Data.ByteString.Builder.Internal.Builder
lazyByteStringHex :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Builder.Internal.Builder
word16Dec :: GHC.Word.Word16 -> Data.ByteString.Builder.Internal.Builder
word16Hex :: GHC.Word.Word16 -> Data.ByteString.Builder.Internal.Builder
word16HexFixed :: GHC.Word.Word16 -> Data.ByteString.Builder.Internal.Builder
word32Dec :: GHC.Word.Word32 -> Data.ByteString.Builder.Internal.Builder
word32Hex :: GHC.Word.Word32 -> Data.ByteString.Builder.Internal.Builder
word32HexFixed :: GHC.Word.Word32 -> Data.ByteString.Builder.Internal.Builder
word64Dec :: GHC.Word.Word64 -> Data.ByteString.Builder.Internal.Builder
word64Hex :: GHC.Word.Word64 -> Data.ByteString.Builder.Internal.Builder
word64HexFixed :: GHC.Word.Word64 -> Data.ByteString.Builder.Internal.Builder
word8Dec :: GHC.Word.Word8 -> Data.ByteString.Builder.Internal.Builder
word8Hex :: GHC.Word.Word8 -> Data.ByteString.Builder.Internal.Builder
word8HexFixed :: GHC.Word.Word8 -> Data.ByteString.Builder.Internal.Builder
wordDec :: Word -> Data.ByteString.Builder.Internal.Builder
wordHex :: Word -> Data.ByteString.Builder.Internal.Builder
