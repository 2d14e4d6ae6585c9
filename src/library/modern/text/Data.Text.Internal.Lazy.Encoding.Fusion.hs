module Data.Text.Internal.Lazy.Encoding.Fusion (
  Data.Text.Internal.Encoding.Fusion.Common.restreamUtf16BE,
  Data.Text.Internal.Encoding.Fusion.Common.restreamUtf16LE,
  Data.Text.Internal.Encoding.Fusion.Common.restreamUtf32BE,
  Data.Text.Internal.Encoding.Fusion.Common.restreamUtf32LE,
  streamUtf16BE,
  streamUtf16LE,
  streamUtf32BE,
  streamUtf32LE,
  streamUtf8,
  unstream,
  ) where
data S = S0 | S1 !GHC.Word.Word8 | S2 !GHC.Word.Word8 !GHC.Word.Word8 | S3 !GHC.Word.Word8 !GHC.Word.Word8 !GHC.Word.Word8 | S4 !GHC.Word.Word8 !GHC.Word.Word8 !GHC.Word.Word8 !GHC.Word.Word8	-- S S0 S1 S2 S3 S4
data T = T !Data.ByteString.Lazy.Internal.ByteString !S !Int	-- T T
streamUtf16BE :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
streamUtf16LE :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
streamUtf32BE :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
streamUtf32LE :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
streamUtf8 :: Data.Text.Encoding.Error.OnDecodeError -> Data.ByteString.Lazy.Internal.ByteString -> Data.Text.Internal.Fusion.Types.Stream Char
unstream :: Data.Text.Internal.Fusion.Types.Stream GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString
