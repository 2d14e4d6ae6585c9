-- The strings of C.
module Foreign.C.String
  ( CString, CStringLen, CWString, CWStringLen,
    castCCharToChar, castCharToCChar, castCharToCSChar, castCharToCUChar, castCSCharToChar,
    castCUCharToChar, charIsRepresentable, newCAString, newCAStringLen, newCString, newCStringLen,
    newCWString, newCWStringLen, peekCAString, peekCAStringLen, peekCString, peekCStringLen,
    peekCWString, peekCWStringLen, withCAString, withCAStringLen, withCString, withCStringLen,
    withCWString, withCWStringLen
  ) where

import Prelude.Core
import Foreign.C.Types (CChar, CSChar, CUChar, CWchar)
import Foreign.Ptr (Ptr)

-- Types

type CString = Ptr CChar
type CStringLen = (Ptr CChar, Int)
type CWString = Ptr CWchar
type CWStringLen = (Ptr CWchar, Int)

-- Values

castCCharToChar :: CChar -> Char
castCharToCChar :: Char -> CChar
castCharToCSChar :: Char -> CSChar
castCharToCUChar :: Char -> CUChar
castCSCharToChar :: CSChar -> Char
castCUCharToChar :: CUChar -> Char
charIsRepresentable :: Char -> IO Bool
newCAString, newCString :: String -> IO CString
newCAStringLen, newCStringLen :: String -> IO CStringLen
newCWString :: String -> IO CWString
newCWStringLen :: String -> IO CWStringLen
peekCAString, peekCString :: CString -> IO String
peekCAStringLen, peekCStringLen :: CStringLen -> IO String
peekCWString :: CWString -> IO String
peekCWStringLen :: CWStringLen -> IO String
withCAString, withCString :: String -> (CString -> IO a) -> IO a
withCAStringLen, withCStringLen :: String -> (CStringLen -> IO a) -> IO a
withCWString :: String -> (CWString -> IO a) -> IO a
withCWStringLen :: String -> (CWStringLen -> IO a) -> IO a
