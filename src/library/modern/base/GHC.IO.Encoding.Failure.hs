module GHC.IO.Encoding.Failure (
  codingFailureModeSuffix,
  isSurrogate,
  recoverDecode,
  recoverEncode,
  CodingFailureMode (ErrorOnCodingFailure, IgnoreCodingFailure, RoundtripFailure, TransliterateCodingFailure),
  ) where
data CodingFailureMode = ErrorOnCodingFailure | IgnoreCodingFailure | TransliterateCodingFailure | RoundtripFailure	-- CodingFailureMode ErrorOnCodingFailure IgnoreCodingFailure TransliterateCodingFailure RoundtripFailure
codingFailureModeSuffix :: CodingFailureMode -> String
isSurrogate :: Char -> Bool
recoverDecode :: CodingFailureMode -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> GHC.IO.Buffer.Buffer Char -> IO (GHC.IO.Buffer.Buffer GHC.Word.Word8, GHC.IO.Buffer.Buffer Char)
recoverEncode :: CodingFailureMode -> GHC.IO.Buffer.Buffer Char -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (GHC.IO.Buffer.Buffer Char, GHC.IO.Buffer.Buffer GHC.Word.Word8)
instance Show CodingFailureMode	--; Show CodingFailureMode
