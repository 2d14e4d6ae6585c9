module GHC.IO.Encoding.Iconv (
  iconvEncoding,
  localeEncodingName,
  mkIconvEncoding,
  ) where
type IConv = Foreign.C.Types.CLong	-- IConv
iconvEncoding :: String -> IO (Maybe GHC.IO.Encoding.Types.TextEncoding)
localeEncodingName :: String
mkIconvEncoding :: GHC.IO.Encoding.Failure.CodingFailureMode -> String -> IO (Maybe GHC.IO.Encoding.Types.TextEncoding)
