module GHC.IO.Encoding.UTF16 (
  mkUTF16,
  mkUTF16be,
  mkUTF16le,
  utf16,
  utf16_decode,
  utf16_encode,
  utf16be,
  utf16be_decode,
  utf16be_encode,
  utf16le,
  utf16le_decode,
  utf16le_encode,
  ) where
mkUTF16 :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
mkUTF16be :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
mkUTF16le :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
utf16 :: GHC.IO.Encoding.Types.TextEncoding
utf16_decode :: GHC.IORef.IORef (Maybe GHC.IO.Encoding.Types.DecodeBuffer) -> GHC.IO.Encoding.Types.DecodeBuffer
utf16_encode :: GHC.IORef.IORef Bool -> GHC.IO.Encoding.Types.EncodeBuffer
utf16be :: GHC.IO.Encoding.Types.TextEncoding
utf16be_decode :: GHC.IO.Encoding.Types.DecodeBuffer
utf16be_encode :: GHC.IO.Encoding.Types.EncodeBuffer
utf16le :: GHC.IO.Encoding.Types.TextEncoding
utf16le_decode :: GHC.IO.Encoding.Types.DecodeBuffer
utf16le_encode :: GHC.IO.Encoding.Types.EncodeBuffer
