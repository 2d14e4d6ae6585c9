module GHC.IO.Encoding.UTF8 (
  mkUTF8,
  mkUTF8_bom,
  utf8,
  utf8_bom,
  ) where
mkUTF8 :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
mkUTF8_bom :: GHC.IO.Encoding.Failure.CodingFailureMode -> GHC.IO.Encoding.Types.TextEncoding
utf8 :: GHC.IO.Encoding.Types.TextEncoding
utf8_bom :: GHC.IO.Encoding.Types.TextEncoding
