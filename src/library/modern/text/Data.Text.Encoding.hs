module Data.Text.Encoding (
  decodeASCII,
  decodeLatin1,
  decodeUtf16BE,
  decodeUtf16BEWith,
  decodeUtf16LE,
  decodeUtf16LEWith,
  decodeUtf32BE,
  decodeUtf32BEWith,
  decodeUtf32LE,
  decodeUtf32LEWith,
  decodeUtf8,
  decodeUtf8',
  decodeUtf8With,
  encodeUtf16BE,
  encodeUtf16LE,
  encodeUtf32BE,
  encodeUtf32LE,
  encodeUtf8,
  encodeUtf8Builder,
  encodeUtf8BuilderEscaped,
  streamDecodeUtf8,
  streamDecodeUtf8With,
  Decoding (Some),
  ) where
import Data.Text.Show ()
import Data.ByteString.Builder ()
newtype CodePoint = CodePoint GHC.Word.Word32	-- CodePoint CodePoint
newtype DecoderState = DecoderState GHC.Word.Word32	-- DecoderState DecoderState
data Decoding = Some Data.Text.Internal.Text Data.ByteString.Internal.ByteString (Data.ByteString.Internal.ByteString -> Decoding)	-- Decoding Some
decodeASCII :: Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeLatin1 :: Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeUtf16BE :: Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeUtf16BEWith :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeUtf16LE :: Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeUtf16LEWith :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeUtf32BE :: Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeUtf32BEWith :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeUtf32LE :: Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeUtf32LEWith :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeUtf8 :: Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
decodeUtf8' :: Data.ByteString.Internal.ByteString -> Either Data.Text.Encoding.Error.UnicodeException Data.Text.Internal.Text
decodeUtf8With :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Data.Text.Internal.Text
encodeUtf16BE :: Data.Text.Internal.Text -> Data.ByteString.Internal.ByteString
encodeUtf16LE :: Data.Text.Internal.Text -> Data.ByteString.Internal.ByteString
encodeUtf32BE :: Data.Text.Internal.Text -> Data.ByteString.Internal.ByteString
encodeUtf32LE :: Data.Text.Internal.Text -> Data.ByteString.Internal.ByteString
encodeUtf8 :: Data.Text.Internal.Text -> Data.ByteString.Internal.ByteString
encodeUtf8Builder :: Data.Text.Internal.Text -> Data.ByteString.Builder.Internal.Builder
encodeUtf8BuilderEscaped :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Word.Word8 -> Data.Text.Internal.Text -> Data.ByteString.Builder.Internal.Builder
streamDecodeUtf8 :: Data.ByteString.Internal.ByteString -> Decoding
streamDecodeUtf8With :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Decoding
instance Eq CodePoint	--; Eq CodePoint
instance Eq DecoderState	--; Eq DecoderState
instance Num CodePoint	--; Num CodePoint
instance Num DecoderState	--; Num DecoderState
instance Show CodePoint	--; Show CodePoint
instance Show DecoderState	--; Show DecoderState
instance Show Decoding	--; Show Decoding
instance Foreign.Storable.Storable CodePoint	--; Storable CodePoint
instance Foreign.Storable.Storable DecoderState	--; Storable DecoderState
