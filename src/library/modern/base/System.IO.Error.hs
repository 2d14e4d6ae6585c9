module System.IO.Error (
  GHC.IO.Exception.ioError,
  GHC.IO.Exception.userError,
  alreadyExistsErrorType,
  alreadyInUseErrorType,
  annotateIOError,
  catchIOError,
  doesNotExistErrorType,
  eofErrorType,
  fullErrorType,
  illegalOperationErrorType,
  ioeGetErrorString,
  ioeGetErrorType,
  ioeGetFileName,
  ioeGetHandle,
  ioeGetLocation,
  ioeSetErrorString,
  ioeSetErrorType,
  ioeSetFileName,
  ioeSetHandle,
  ioeSetLocation,
  isAlreadyExistsError,
  isAlreadyExistsErrorType,
  isAlreadyInUseError,
  isAlreadyInUseErrorType,
  isDoesNotExistError,
  isDoesNotExistErrorType,
  isEOFError,
  isEOFErrorType,
  isFullError,
  isFullErrorType,
  isIllegalOperation,
  isIllegalOperationErrorType,
  isPermissionError,
  isPermissionErrorType,
  isResourceVanishedError,
  isResourceVanishedErrorType,
  isUserError,
  isUserErrorType,
  mkIOError,
  modifyIOError,
  permissionErrorType,
  resourceVanishedErrorType,
  tryIOError,
  userErrorType,
  GHC.IO.Exception.IOError,
  GHC.IO.Exception.IOErrorType,
  ) where
alreadyExistsErrorType :: GHC.IO.Exception.IOErrorType
alreadyInUseErrorType :: GHC.IO.Exception.IOErrorType
annotateIOError :: IOError -> String -> Maybe GHC.IO.Handle.Types.Handle -> Maybe FilePath -> IOError
catchIOError :: forall a. IO a -> (IOError -> IO a) -> IO a
doesNotExistErrorType :: GHC.IO.Exception.IOErrorType
eofErrorType :: GHC.IO.Exception.IOErrorType
fullErrorType :: GHC.IO.Exception.IOErrorType
illegalOperationErrorType :: GHC.IO.Exception.IOErrorType
ioeGetErrorString :: IOError -> String
ioeGetErrorType :: IOError -> GHC.IO.Exception.IOErrorType
ioeGetFileName :: IOError -> Maybe FilePath
ioeGetHandle :: IOError -> Maybe GHC.IO.Handle.Types.Handle
ioeGetLocation :: IOError -> String
ioeSetErrorString :: IOError -> String -> IOError
ioeSetErrorType :: IOError -> GHC.IO.Exception.IOErrorType -> IOError
ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetHandle :: IOError -> GHC.IO.Handle.Types.Handle -> IOError
ioeSetLocation :: IOError -> String -> IOError
isAlreadyExistsError :: IOError -> Bool
isAlreadyExistsErrorType :: GHC.IO.Exception.IOErrorType -> Bool
isAlreadyInUseError :: IOError -> Bool
isAlreadyInUseErrorType :: GHC.IO.Exception.IOErrorType -> Bool
isDoesNotExistError :: IOError -> Bool
isDoesNotExistErrorType :: GHC.IO.Exception.IOErrorType -> Bool
isEOFError :: IOError -> Bool
isEOFErrorType :: GHC.IO.Exception.IOErrorType -> Bool
isFullError :: IOError -> Bool
isFullErrorType :: GHC.IO.Exception.IOErrorType -> Bool
isIllegalOperation :: IOError -> Bool
isIllegalOperationErrorType :: GHC.IO.Exception.IOErrorType -> Bool
isPermissionError :: IOError -> Bool
isPermissionErrorType :: GHC.IO.Exception.IOErrorType -> Bool
isResourceVanishedError :: IOError -> Bool
isResourceVanishedErrorType :: GHC.IO.Exception.IOErrorType -> Bool
isUserError :: IOError -> Bool
isUserErrorType :: GHC.IO.Exception.IOErrorType -> Bool
mkIOError :: GHC.IO.Exception.IOErrorType -> String -> Maybe GHC.IO.Handle.Types.Handle -> Maybe FilePath -> IOError
modifyIOError :: forall a. (IOError -> IOError) -> IO a -> IO a
permissionErrorType :: GHC.IO.Exception.IOErrorType
resourceVanishedErrorType :: GHC.IO.Exception.IOErrorType
tryIOError :: forall a. IO a -> IO (Either IOError a)
userErrorType :: GHC.IO.Exception.IOErrorType
