-- Making, inspecting and catching I/O errors.
module System.IO.Error
  ( IOErrorType,
    mkIOError, annotateIOError, isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError,
    isFullError, isEOFError, isIllegalOperation, isPermissionError, isUserError, try, modifyIOError,
    ioeGetErrorType, ioeGetErrorString, ioeGetHandle, ioeGetFileName, ioeSetErrorType,
    ioeSetErrorString, ioeSetHandle, ioeSetFileName, alreadyExistsErrorType, doesNotExistErrorType,
    alreadyInUseErrorType, fullErrorType, eofErrorType, illegalOperationErrorType,
    permissionErrorType, userErrorType, isAlreadyExistsErrorType, isDoesNotExistErrorType,
    isAlreadyInUseErrorType, isFullErrorType, isEOFErrorType, isIllegalOperationErrorType,
    isPermissionErrorType, isUserErrorType,
    IOError,
    ioError, userError, catch
  ) where

import Prelude.Core
import System.IO (Handle)

-- Errors

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError, isEOFError,
  isIllegalOperation, isPermissionError, isUserError
  :: IOError -> Bool
try :: IO a -> IO (Either IOError a)
modifyIOError :: (IOError -> IOError) -> IO a -> IO a

-- Attributes

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorString :: IOError -> String
ioeGetHandle :: IOError -> Maybe Handle
ioeGetFileName :: IOError -> Maybe FilePath
ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorString :: IOError -> String -> IOError
ioeSetHandle :: IOError -> Handle -> IOError
ioeSetFileName :: IOError -> FilePath -> IOError

-- Kinds of error

data IOErrorType

alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType, fullErrorType, eofErrorType,
  illegalOperationErrorType, permissionErrorType, userErrorType
  :: IOErrorType
isAlreadyExistsErrorType, isDoesNotExistErrorType, isAlreadyInUseErrorType, isFullErrorType,
  isEOFErrorType, isIllegalOperationErrorType, isPermissionErrorType, isUserErrorType
  :: IOErrorType -> Bool

instance Eq IOErrorType
instance Show IOErrorType
