module Data.Text.Lazy.Encoding (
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
  ) where
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
decodeASCII :: Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeLatin1 :: Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeUtf16BE :: Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeUtf16BEWith :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeUtf16LE :: Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeUtf16LEWith :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeUtf32BE :: Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeUtf32BEWith :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeUtf32LE :: Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeUtf32LEWith :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeUtf8 :: Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
decodeUtf8' :: Data.ByteString.Lazy.Internal.ByteString -> Either Data.Text.Encoding.Error.UnicodeException Data.Text.Internal.Lazy.Text
decodeUtf8With :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Lazy.Text
encodeUtf16BE :: Data.Text.Internal.Lazy.Text -> Data.ByteString.Lazy.Internal.ByteString
encodeUtf16LE :: Data.Text.Internal.Lazy.Text -> Data.ByteString.Lazy.Internal.ByteString
encodeUtf32BE :: Data.Text.Internal.Lazy.Text -> Data.ByteString.Lazy.Internal.ByteString
encodeUtf32LE :: Data.Text.Internal.Lazy.Text -> Data.ByteString.Lazy.Internal.ByteString
encodeUtf8 :: Data.Text.Internal.Lazy.Text -> Data.ByteString.Lazy.Internal.ByteString
encodeUtf8Builder :: Data.Text.Internal.Lazy.Text -> Data.ByteString.Builder.Internal.Builder
encodeUtf8BuilderEscaped :: Data.ByteString.Builder.Prim.Internal.BoundedPrim GHC.Word.Word8 -> Data.Text.Internal.Lazy.Text -> Data.ByteString.Builder.Internal.Builder
