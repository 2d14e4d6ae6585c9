module GHC.IO.Encoding.Latin1 (
  ascii,
  ascii_decode,
  ascii_encode,
  latin1,
  latin1_checked,
  latin1_checked_encode,
  latin1_decode,
  latin1_encode,
  mkAscii,
  mkLatin1,
  mkLatin1_checked,
  ) where
ascii :: GHC.IO.Encoding.Types.TextEncoding
ascii_decode :: GHC.IO.Encoding.Types.DecodeBuffer
ascii_encode :: GHC.IO.Encoding.Types.EncodeBuffer
latin1 :: GHC.IO.Encoding.Types.TextEncoding
latin1_checked :: GHC.IO.Encoding.Types.TextEncoding
latin1_checked_encode :: GHC.IO.Encoding.Types.EncodeBuffer
latin1_decode :: GHC.IO.Encoding.Types.DecodeBuffer
latin1_encode :: GHC.IO.Encoding.Types.EncodeBuffer
mkAscii :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
mkLatin1 :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
mkLatin1_checked :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
