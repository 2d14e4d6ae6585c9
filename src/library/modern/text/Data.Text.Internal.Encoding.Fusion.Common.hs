module Data.Text.Internal.Encoding.Fusion.Common (
  restreamUtf16BE,
  restreamUtf16LE,
  restreamUtf32BE,
  restreamUtf32LE,
  ) where
restreamUtf16BE :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream GHC.Word.Word8
restreamUtf16LE :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream GHC.Word.Word8
restreamUtf32BE :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream GHC.Word.Word8
restreamUtf32LE :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream GHC.Word.Word8
