module System.Directory (
  canonicalizePath,
  copyFile,
  copyFileWithMetadata,
  copyPermissions,
  createDirectory,
  createDirectoryIfMissing,
  createDirectoryLink,
  createFileLink,
  doesDirectoryExist,
  doesFileExist,
  doesPathExist,
  emptyPermissions,
  exeExtension,
  findExecutable,
  findExecutables,
  findExecutablesInDirectories,
  findFile,
  findFileWith,
  findFiles,
  findFilesWith,
  getAccessTime,
  getAppUserDataDirectory,
  getCurrentDirectory,
  getDirectoryContents,
  getFileSize,
  getHomeDirectory,
  getModificationTime,
  getPermissions,
  getSymbolicLinkTarget,
  getTemporaryDirectory,
  getUserDocumentsDirectory,
  getXdgDirectory,
  getXdgDirectoryList,
  isSymbolicLink,
  listDirectory,
  makeAbsolute,
  makeRelativeToCurrentDirectory,
  pathIsSymbolicLink,
  removeDirectory,
  removeDirectoryLink,
  removeDirectoryRecursive,
  removeFile,
  removePathForcibly,
  renameDirectory,
  renameFile,
  renamePath,
  setAccessTime,
  setCurrentDirectory,
  setModificationTime,
  setOwnerExecutable,
  setOwnerReadable,
  setOwnerSearchable,
  setOwnerWritable,
  setPermissions,
  withCurrentDirectory,
  System.Directory.Internal.Common.Permissions (executable, readable, searchable, writable),
  System.Directory.Internal.Common.XdgDirectory (XdgCache, XdgConfig, XdgData),
  System.Directory.Internal.Common.XdgDirectoryList (XdgConfigDirs, XdgDataDirs),
  ) where
import Data.Time.Format.Format.Instances ()
import Data.Time.Format.Parse ()
import Data.Time.Format.Parse.Instances ()
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
canonicalizePath :: FilePath -> IO FilePath
copyFile :: FilePath -> FilePath -> IO ()
copyFileWithMetadata :: FilePath -> FilePath -> IO ()
copyPermissions :: FilePath -> FilePath -> IO ()
createDirectory :: FilePath -> IO ()
createDirectoryIfMissing :: Bool -> FilePath -> IO ()
createDirectoryLink :: FilePath -> FilePath -> IO ()
createFileLink :: FilePath -> FilePath -> IO ()
doesDirectoryExist :: FilePath -> IO Bool
doesFileExist :: FilePath -> IO Bool
doesPathExist :: FilePath -> IO Bool
emptyPermissions :: System.Directory.Internal.Common.Permissions
exeExtension :: String
findExecutable :: String -> IO (Maybe FilePath)
findExecutables :: String -> IO [FilePath]
findExecutablesInDirectories :: [FilePath] -> String -> IO [FilePath]
findFile :: [FilePath] -> String -> IO (Maybe FilePath)
findFileWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO (Maybe FilePath)
findFiles :: [FilePath] -> String -> IO [FilePath]
findFilesWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO [FilePath]
getAccessTime :: FilePath -> IO Data.Time.Clock.Internal.UTCTime.UTCTime
getAppUserDataDirectory :: FilePath -> IO FilePath
getCurrentDirectory :: IO FilePath
getDirectoryContents :: FilePath -> IO [FilePath]
getFileSize :: FilePath -> IO Integer
getHomeDirectory :: IO FilePath
getModificationTime :: FilePath -> IO Data.Time.Clock.Internal.UTCTime.UTCTime
getPermissions :: FilePath -> IO System.Directory.Internal.Common.Permissions
getSymbolicLinkTarget :: FilePath -> IO FilePath
getTemporaryDirectory :: IO FilePath
getUserDocumentsDirectory :: IO FilePath
getXdgDirectory :: System.Directory.Internal.Common.XdgDirectory -> FilePath -> IO FilePath
getXdgDirectoryList :: System.Directory.Internal.Common.XdgDirectoryList -> IO [FilePath]
isSymbolicLink :: FilePath -> IO Bool
listDirectory :: FilePath -> IO [FilePath]
makeAbsolute :: FilePath -> IO FilePath
makeRelativeToCurrentDirectory :: FilePath -> IO FilePath
pathIsSymbolicLink :: FilePath -> IO Bool
removeDirectory :: FilePath -> IO ()
removeDirectoryLink :: FilePath -> IO ()
removeDirectoryRecursive :: FilePath -> IO ()
removeFile :: FilePath -> IO ()
removePathForcibly :: FilePath -> IO ()
renameDirectory :: FilePath -> FilePath -> IO ()
renameFile :: FilePath -> FilePath -> IO ()
renamePath :: FilePath -> FilePath -> IO ()
setAccessTime :: FilePath -> Data.Time.Clock.Internal.UTCTime.UTCTime -> IO ()
setCurrentDirectory :: FilePath -> IO ()
setModificationTime :: FilePath -> Data.Time.Clock.Internal.UTCTime.UTCTime -> IO ()
setOwnerExecutable :: Bool -> System.Directory.Internal.Common.Permissions -> System.Directory.Internal.Common.Permissions
setOwnerReadable :: Bool -> System.Directory.Internal.Common.Permissions -> System.Directory.Internal.Common.Permissions
setOwnerSearchable :: Bool -> System.Directory.Internal.Common.Permissions -> System.Directory.Internal.Common.Permissions
setOwnerWritable :: Bool -> System.Directory.Internal.Common.Permissions -> System.Directory.Internal.Common.Permissions
setPermissions :: FilePath -> System.Directory.Internal.Common.Permissions -> IO ()
withCurrentDirectory :: forall a. FilePath -> IO a -> IO a
