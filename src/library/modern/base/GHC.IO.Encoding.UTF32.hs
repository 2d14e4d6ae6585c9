module GHC.IO.Encoding.UTF32 (
  mkUTF32,
  mkUTF32be,
  mkUTF32le,
  utf32,
  utf32_decode,
  utf32_encode,
  utf32be,
  utf32be_decode,
  utf32be_encode,
  utf32le,
  utf32le_decode,
  utf32le_encode,
  ) where
mkUTF32 :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
mkUTF32be :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
mkUTF32le :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
utf32 :: GHC.IO.Encoding.Types.TextEncoding
utf32_decode :: GHC.IORef.IORef (Maybe GHC.IO.Encoding.Types.DecodeBuffer) -> GHC.IO.Encoding.Types.DecodeBuffer
utf32_encode :: GHC.IORef.IORef Bool -> GHC.IO.Encoding.Types.EncodeBuffer
utf32be :: GHC.IO.Encoding.Types.TextEncoding
utf32be_decode :: GHC.IO.Encoding.Types.DecodeBuffer
utf32be_encode :: GHC.IO.Encoding.Types.EncodeBuffer
utf32le :: GHC.IO.Encoding.Types.TextEncoding
utf32le_decode :: GHC.IO.Encoding.Types.DecodeBuffer
utf32le_encode :: GHC.IO.Encoding.Types.EncodeBuffer
