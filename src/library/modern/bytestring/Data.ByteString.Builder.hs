module Data.ByteString.Builder (
  char7,
  char8,
  charUtf8,
  doubleBE,
  doubleLE,
  floatBE,
  floatLE,
  hPutBuilder,
  int16BE,
  int16LE,
  int32BE,
  int32LE,
  int64BE,
  int64LE,
  int8,
  string7,
  string8,
  stringUtf8,
  toLazyByteString,
  word16BE,
  word16LE,
  word32BE,
  word32LE,
  word64BE,
  word64LE,
  word8,
  Data.ByteString.Builder.ASCII.byteStringHex,
  Data.ByteString.Builder.ASCII.doubleDec,
  Data.ByteString.Builder.ASCII.doubleHexFixed,
  Data.ByteString.Builder.ASCII.floatDec,
  Data.ByteString.Builder.ASCII.floatHexFixed,
  Data.ByteString.Builder.ASCII.int16Dec,
  Data.ByteString.Builder.ASCII.int16HexFixed,
  Data.ByteString.Builder.ASCII.int32Dec,
  Data.ByteString.Builder.ASCII.int32HexFixed,
  Data.ByteString.Builder.ASCII.int64Dec,
  Data.ByteString.Builder.ASCII.int64HexFixed,
  Data.ByteString.Builder.ASCII.int8Dec,
  Data.ByteString.Builder.ASCII.int8HexFixed,
  Data.ByteString.Builder.ASCII.intDec,
  Data.ByteString.Builder.ASCII.integerDec,
  Data.ByteString.Builder.ASCII.lazyByteStringHex,
  Data.ByteString.Builder.ASCII.word16Dec,
  Data.ByteString.Builder.ASCII.word16Hex,
  Data.ByteString.Builder.ASCII.word16HexFixed,
  Data.ByteString.Builder.ASCII.word32Dec,
  Data.ByteString.Builder.ASCII.word32Hex,
  Data.ByteString.Builder.ASCII.word32HexFixed,
  Data.ByteString.Builder.ASCII.word64Dec,
  Data.ByteString.Builder.ASCII.word64Hex,
  Data.ByteString.Builder.ASCII.word64HexFixed,
  Data.ByteString.Builder.ASCII.word8Dec,
  Data.ByteString.Builder.ASCII.word8Hex,
  Data.ByteString.Builder.ASCII.word8HexFixed,
  Data.ByteString.Builder.ASCII.wordDec,
  Data.ByteString.Builder.ASCII.wordHex,
  Data.ByteString.Builder.Internal.byteString,
  Data.ByteString.Builder.Internal.lazyByteString,
  Data.ByteString.Builder.Internal.shortByteString,
  Data.ByteString.Builder.Internal.Builder,
  ) where
import Data.ByteString.Builder ()
char7 :: Char -> Data.ByteString.Builder.Internal.Builder
char8 :: Char -> Data.ByteString.Builder.Internal.Builder
charUtf8 :: Char -> Data.ByteString.Builder.Internal.Builder
doubleBE :: Double -> Data.ByteString.Builder.Internal.Builder
doubleLE :: Double -> Data.ByteString.Builder.Internal.Builder
floatBE :: Float -> Data.ByteString.Builder.Internal.Builder
floatLE :: Float -> Data.ByteString.Builder.Internal.Builder
hPutBuilder :: GHC.IO.Handle.Types.Handle -> Data.ByteString.Builder.Internal.Builder -> IO ()
int16BE :: GHC.Int.Int16 -> Data.ByteString.Builder.Internal.Builder
int16LE :: GHC.Int.Int16 -> Data.ByteString.Builder.Internal.Builder
int32BE :: GHC.Int.Int32 -> Data.ByteString.Builder.Internal.Builder
int32LE :: GHC.Int.Int32 -> Data.ByteString.Builder.Internal.Builder
int64BE :: GHC.Int.Int64 -> Data.ByteString.Builder.Internal.Builder
int64LE :: GHC.Int.Int64 -> Data.ByteString.Builder.Internal.Builder
int8 :: GHC.Int.Int8 -> Data.ByteString.Builder.Internal.Builder
string7 :: String -> Data.ByteString.Builder.Internal.Builder
string8 :: String -> Data.ByteString.Builder.Internal.Builder
stringUtf8 :: String -> Data.ByteString.Builder.Internal.Builder
toLazyByteString :: Data.ByteString.Builder.Internal.Builder -> Data.ByteString.Lazy.Internal.ByteString
word16BE :: GHC.Word.Word16 -> Data.ByteString.Builder.Internal.Builder
word16LE :: GHC.Word.Word16 -> Data.ByteString.Builder.Internal.Builder
word32BE :: GHC.Word.Word32 -> Data.ByteString.Builder.Internal.Builder
word32LE :: GHC.Word.Word32 -> Data.ByteString.Builder.Internal.Builder
word64BE :: GHC.Word.Word64 -> Data.ByteString.Builder.Internal.Builder
word64LE :: GHC.Word.Word64 -> Data.ByteString.Builder.Internal.Builder
word8 :: GHC.Word.Word8 -> Data.ByteString.Builder.Internal.Builder
instance IsString Data.ByteString.Builder.Internal.Builder	--; orphan IsString Builder
