module Data.Text.Internal.Encoding.Fusion (
  streamASCII,
  streamUtf16BE,
  streamUtf16LE,
  streamUtf32BE,
  streamUtf32LE,
  streamUtf8,
  unstream,
  Data.Text.Internal.Encoding.Fusion.Common.restreamUtf16BE,
  Data.Text.Internal.Encoding.Fusion.Common.restreamUtf16LE,
  Data.Text.Internal.Encoding.Fusion.Common.restreamUtf32BE,
  Data.Text.Internal.Encoding.Fusion.Common.restreamUtf32LE,
  ) where
streamASCII :: Data.ByteString.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
streamUtf16BE :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
streamUtf16LE :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
streamUtf32BE :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
streamUtf32LE :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
streamUtf8 :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
unstream :: Data.Text.Internal.Fusion.Types.Stream GHC.Word.Word8 -> Data.ByteString.Internal.ByteString
