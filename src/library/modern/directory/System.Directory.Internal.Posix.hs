module System.Directory.Internal.Posix (
  accessTimeFromMetadata,
  allWriteMode,
  c_PATH_MAX,
  c_free,
  c_realpath,
  canonicalizePathSimplify,
  canonicalizePathWith,
  copyFileWithMetadataInternal,
  copyGroupFromStatus,
  copyOwnerFromStatus,
  createDirectoryInternal,
  createSymbolicLink,
  exeExtensionInternal,
  fileSizeFromMetadata,
  fileTypeFromMetadata,
  findExecutablesLazyInternal,
  getAccessPermissions,
  getAppUserDataDirectoryInternal,
  getCurrentDirectoryInternal,
  getDirectoryContentsInternal,
  getFileMetadata,
  getHomeDirectoryInternal,
  getPath,
  getSymbolicLinkMetadata,
  getTemporaryDirectoryInternal,
  getUserDocumentsDirectoryInternal,
  getXdgDirectoryFallback,
  getXdgDirectoryListFallback,
  hasWriteMode,
  linkToDirectoryIsDirectory,
  modeFromMetadata,
  modificationTimeFromMetadata,
  posix_accessTimeHiRes,
  posix_modificationTimeHiRes,
  prependCurrentDirectory,
  readSymbolicLink,
  removePathInternal,
  renamePathInternal,
  setAccessPermissions,
  setCurrentDirectoryInternal,
  setFileMode,
  setFilePermissions,
  setTimes,
  setWriteMode,
  simplify,
  tryCopyOwnerAndGroupFromStatus,
  withRealpath,
  Metadata,
  Mode,
  ) where
import Data.Time.Format.Format.Instances ()
import Data.Time.Format.Parse ()
import Data.Time.Format.Parse.Instances ()
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
data Metadata	-- Metadata
type Mode = System.Posix.Types.FileMode	-- Mode
accessTimeFromMetadata :: Metadata -> Data.Time.Clock.Internal.UTCTime.UTCTime
allWriteMode :: System.Posix.Types.FileMode
c_PATH_MAX :: Maybe Int
c_free :: forall a. GHC.Ptr.Ptr a -> IO ()
c_realpath :: Foreign.C.String.CString -> Foreign.C.String.CString -> IO Foreign.C.String.CString
canonicalizePathSimplify :: FilePath -> IO FilePath
canonicalizePathWith :: ((FilePath -> IO FilePath) -> FilePath -> IO FilePath) -> FilePath -> IO FilePath
copyFileWithMetadataInternal :: (Metadata -> FilePath -> IO ()) -> (Metadata -> FilePath -> IO ()) -> FilePath -> FilePath -> IO ()
createDirectoryInternal :: FilePath -> IO ()
createSymbolicLink :: Bool -> FilePath -> FilePath -> IO ()
exeExtensionInternal :: String
fileSizeFromMetadata :: Metadata -> Integer
fileTypeFromMetadata :: Metadata -> System.Directory.Internal.Common.FileType
findExecutablesLazyInternal :: ([FilePath] -> String -> System.Directory.Internal.Common.ListT IO FilePath) -> String -> System.Directory.Internal.Common.ListT IO FilePath
getAccessPermissions :: FilePath -> IO System.Directory.Internal.Common.Permissions
getAppUserDataDirectoryInternal :: FilePath -> IO FilePath
getCurrentDirectoryInternal :: IO FilePath
getDirectoryContentsInternal :: FilePath -> IO [FilePath]
getFileMetadata :: FilePath -> IO Metadata
getHomeDirectoryInternal :: IO FilePath
getPath :: IO [FilePath]
getSymbolicLinkMetadata :: FilePath -> IO Metadata
getTemporaryDirectoryInternal :: IO FilePath
getUserDocumentsDirectoryInternal :: IO FilePath
getXdgDirectoryFallback :: IO FilePath -> System.Directory.Internal.Common.XdgDirectory -> IO FilePath
getXdgDirectoryListFallback :: System.Directory.Internal.Common.XdgDirectoryList -> IO [FilePath]
hasWriteMode :: Mode -> Bool
linkToDirectoryIsDirectory :: Bool
modeFromMetadata :: Metadata -> Mode
modificationTimeFromMetadata :: Metadata -> Data.Time.Clock.Internal.UTCTime.UTCTime
prependCurrentDirectory :: FilePath -> IO FilePath
readSymbolicLink :: FilePath -> IO FilePath
removePathInternal :: Bool -> FilePath -> IO ()
renamePathInternal :: FilePath -> FilePath -> IO ()
setAccessPermissions :: FilePath -> System.Directory.Internal.Common.Permissions -> IO ()
setCurrentDirectoryInternal :: FilePath -> IO ()
setFileMode :: FilePath -> Mode -> IO ()
setFilePermissions :: FilePath -> Mode -> IO ()
setTimes :: FilePath -> (Maybe Data.Time.Clock.Internal.POSIXTime.POSIXTime, Maybe Data.Time.Clock.Internal.POSIXTime.POSIXTime) -> IO ()
setWriteMode :: Bool -> Mode -> Mode
simplify :: FilePath -> FilePath
withRealpath :: forall a. Foreign.C.String.CString -> (Foreign.C.String.CString -> IO a) -> IO a
