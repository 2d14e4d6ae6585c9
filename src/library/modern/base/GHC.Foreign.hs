module GHC.Foreign (
  charIsRepresentable,
  newCString,
  newCStringLen,
  peekCString,
  peekCStringLen,
  withCString,
  withCStringLen,
  withCStringsLen,
  ) where
type CString = GHC.Ptr.Ptr Foreign.C.Types.CChar	-- CString
type CStringLen = (GHC.Ptr.Ptr Foreign.C.Types.CChar, Int)	-- CStringLen
charIsRepresentable :: GHC.IO.Encoding.Types.TextEncoding -> Char -> IO Bool
newCString :: GHC.IO.Encoding.Types.TextEncoding -> String -> IO CString
newCStringLen :: GHC.IO.Encoding.Types.TextEncoding -> String -> IO CStringLen
peekCString :: GHC.IO.Encoding.Types.TextEncoding -> CString -> IO String
peekCStringLen :: GHC.IO.Encoding.Types.TextEncoding -> CStringLen -> IO String
withCString :: forall a. GHC.IO.Encoding.Types.TextEncoding -> String -> (CString -> IO a) -> IO a
withCStringLen :: forall a. GHC.IO.Encoding.Types.TextEncoding -> String -> (CStringLen -> IO a) -> IO a
withCStringsLen :: forall a. GHC.IO.Encoding.Types.TextEncoding -> [String] -> (Int -> GHC.Ptr.Ptr CString -> IO a) -> IO a
