-- Making, inspecting and catching I/O errors.
module System.IO.Error
  ( IOError, IOErrorType,
    alreadyExistsErrorType, alreadyInUseErrorType, annotateIOError, catchIOError,
    doesNotExistErrorType, eofErrorType, fullErrorType, illegalOperationErrorType,
    ioeGetErrorString, ioeGetErrorType, ioeGetFileName, ioeGetHandle, ioeGetLocation, ioError,
    ioeSetErrorString, ioeSetErrorType, ioeSetFileName, ioeSetHandle, ioeSetLocation,
    isAlreadyExistsError, isAlreadyExistsErrorType, isAlreadyInUseError, isAlreadyInUseErrorType,
    isDoesNotExistError, isDoesNotExistErrorType, isEOFError, isEOFErrorType, isFullError,
    isFullErrorType, isIllegalOperation, isIllegalOperationErrorType, isPermissionError,
    isPermissionErrorType, isResourceVanishedError, isResourceVanishedErrorType, isUserError,
    isUserErrorType, mkIOError, modifyIOError, permissionErrorType, resourceVanishedErrorType,
    tryIOError, userError, userErrorType
  ) where

import Prelude.Core
import System.IO (Handle)

-- Types

data IOErrorType

-- Values

alreadyExistsErrorType, alreadyInUseErrorType, doesNotExistErrorType, eofErrorType, fullErrorType,
  illegalOperationErrorType, permissionErrorType, resourceVanishedErrorType, userErrorType
  :: IOErrorType
annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
catchIOError :: IO a -> (IOError -> IO a) -> IO a
ioeGetErrorString, ioeGetLocation :: IOError -> String
ioeGetErrorType :: IOError -> IOErrorType
ioeGetFileName :: IOError -> Maybe FilePath
ioeGetHandle :: IOError -> Maybe Handle
ioeSetErrorString, ioeSetLocation :: IOError -> String -> IOError
ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetHandle :: IOError -> Handle -> IOError
isAlreadyExistsError, isAlreadyInUseError, isDoesNotExistError, isEOFError, isFullError,
  isIllegalOperation, isPermissionError, isResourceVanishedError, isUserError
  :: IOError -> Bool
isAlreadyExistsErrorType, isAlreadyInUseErrorType, isDoesNotExistErrorType, isEOFErrorType,
  isFullErrorType, isIllegalOperationErrorType, isPermissionErrorType, isResourceVanishedErrorType,
  isUserErrorType
  :: IOErrorType -> Bool
mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
modifyIOError :: (IOError -> IOError) -> IO a -> IO a
tryIOError :: IO a -> IO (Either IOError a)

-- Instances

instance Eq IOErrorType
instance Show IOErrorType
