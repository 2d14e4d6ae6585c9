module Foreign.C.String (
  castCCharToChar,
  castCSCharToChar,
  castCUCharToChar,
  castCharToCChar,
  castCharToCSChar,
  castCharToCUChar,
  charIsRepresentable,
  newCAString,
  newCAStringLen,
  newCString,
  newCStringLen,
  newCWString,
  newCWStringLen,
  peekCAString,
  peekCAStringLen,
  peekCString,
  peekCStringLen,
  peekCWString,
  peekCWStringLen,
  withCAString,
  withCAStringLen,
  withCString,
  withCStringLen,
  withCWString,
  withCWStringLen,
  CString,
  CStringLen,
  CWString,
  CWStringLen,
  ) where
type CString = GHC.Ptr.Ptr Foreign.C.Types.CChar	-- CString
type CStringLen = (GHC.Ptr.Ptr Foreign.C.Types.CChar, Int)	-- CStringLen
type CWString = GHC.Ptr.Ptr Foreign.C.Types.CWchar	-- CWString
type CWStringLen = (GHC.Ptr.Ptr Foreign.C.Types.CWchar, Int)	-- CWStringLen
castCCharToChar :: Foreign.C.Types.CChar -> Char
castCSCharToChar :: Foreign.C.Types.CSChar -> Char
castCUCharToChar :: Foreign.C.Types.CUChar -> Char
castCharToCChar :: Char -> Foreign.C.Types.CChar
castCharToCSChar :: Char -> Foreign.C.Types.CSChar
castCharToCUChar :: Char -> Foreign.C.Types.CUChar
charIsRepresentable :: Char -> IO Bool
newCAString :: String -> IO CString
newCAStringLen :: String -> IO CStringLen
newCString :: String -> IO CString
newCStringLen :: String -> IO CStringLen
newCWString :: String -> IO CWString
newCWStringLen :: String -> IO CWStringLen
peekCAString :: CString -> IO String
peekCAStringLen :: CStringLen -> IO String
peekCString :: CString -> IO String
peekCStringLen :: CStringLen -> IO String
peekCWString :: CWString -> IO String
peekCWStringLen :: CWStringLen -> IO String
withCAString :: forall a. String -> (CString -> IO a) -> IO a
withCAStringLen :: forall a. String -> (CStringLen -> IO a) -> IO a
withCString :: forall a. String -> (CString -> IO a) -> IO a
withCStringLen :: forall a. String -> (CStringLen -> IO a) -> IO a
withCWString :: forall a. String -> (CWString -> IO a) -> IO a
withCWStringLen :: forall a. String -> (CWStringLen -> IO a) -> IO a
