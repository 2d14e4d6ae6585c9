module System.Directory.Internal.Common (
  andM,
  copyFileContents,
  copyFileToHandle,
  copyHandleData,
  emptyListT,
  emptyToCurDir,
  expandDots,
  fileTypeIsDirectory,
  fileTypeIsLink,
  ignoreIOExceptions,
  ioeAddLocation,
  liftJoinListT,
  listTHead,
  listTToList,
  listToListT,
  maybeToListT,
  normalisePathSeps,
  normaliseTrailingSep,
  sequenceWithIOErrors_,
  simplifyPosix,
  simplifyWindows,
  specializeErrorString,
  tryIOErrorType,
  FileType (Directory, DirectoryLink, File, SymbolicLink),
  ListT (ListT, unListT),
  Permissions (Permissions, executable, readable, searchable, writable),
  XdgDirectory (XdgCache, XdgConfig, XdgData),
  XdgDirectoryList (XdgConfigDirs, XdgDataDirs),
  ) where
data FileType = File | SymbolicLink | Directory | DirectoryLink	-- FileType File SymbolicLink Directory DirectoryLink
type role ListT nominal nominal; newtype ListT (m :: * -> *) a = ListT {unListT :: m (Maybe (a, ListT m a))}	-- ListT ListT unListT
data Permissions = Permissions {readable :: Bool, writable :: Bool, executable :: Bool, searchable :: Bool}	-- Permissions Permissions readable writable executable searchable
data XdgDirectory = XdgData | XdgConfig | XdgCache	-- XdgDirectory XdgData XdgConfig XdgCache
data XdgDirectoryList = XdgDataDirs | XdgConfigDirs	-- XdgDirectoryList XdgDataDirs XdgConfigDirs
andM :: forall (m :: * -> *). Monad m => m Bool -> m Bool -> m Bool
copyFileContents :: FilePath -> FilePath -> IO ()
copyFileToHandle :: FilePath -> GHC.IO.Handle.Types.Handle -> IO ()
copyHandleData :: GHC.IO.Handle.Types.Handle -> GHC.IO.Handle.Types.Handle -> IO ()
emptyListT :: forall (m :: * -> *) a. Applicative m => ListT m a
emptyToCurDir :: FilePath -> FilePath
expandDots :: [FilePath] -> [FilePath]
fileTypeIsDirectory :: FileType -> Bool
fileTypeIsLink :: FileType -> Bool
ignoreIOExceptions :: IO () -> IO ()
ioeAddLocation :: IOError -> String -> IOError
liftJoinListT :: forall (m :: * -> *) a. Monad m => m (ListT m a) -> ListT m a
listTHead :: forall (m :: * -> *) a. Functor m => ListT m a -> m (Maybe a)
listTToList :: forall (m :: * -> *) a. Monad m => ListT m a -> m [a]
listToListT :: forall (m :: * -> *) a. Applicative m => [a] -> ListT m a
maybeToListT :: forall (m :: * -> *) a. Applicative m => m (Maybe a) -> ListT m a
normalisePathSeps :: FilePath -> FilePath
normaliseTrailingSep :: FilePath -> FilePath
sequenceWithIOErrors_ :: [IO ()] -> IO ()
simplifyPosix :: FilePath -> FilePath
simplifyWindows :: FilePath -> FilePath
specializeErrorString :: forall a. String -> (IOError -> Bool) -> IO a -> IO a
tryIOErrorType :: forall a. (IOError -> Bool) -> IO a -> IO (Either IOError a)
instance Bounded FileType	--; Bounded FileType
instance Bounded XdgDirectory	--; Bounded XdgDirectory
instance Bounded XdgDirectoryList	--; Bounded XdgDirectoryList
instance Enum FileType	--; Enum FileType
instance Enum XdgDirectory	--; Enum XdgDirectory
instance Enum XdgDirectoryList	--; Enum XdgDirectoryList
instance Eq FileType	--; Eq FileType
instance Eq Permissions	--; Eq Permissions
instance Eq XdgDirectory	--; Eq XdgDirectory
instance Eq XdgDirectoryList	--; Eq XdgDirectoryList
instance Ord FileType	--; Ord FileType
instance Ord Permissions	--; Ord Permissions
instance Ord XdgDirectory	--; Ord XdgDirectory
instance Ord XdgDirectoryList	--; Ord XdgDirectoryList
instance Read FileType	--; Read FileType
instance Read Permissions	--; Read Permissions
instance Read XdgDirectory	--; Read XdgDirectory
instance Read XdgDirectoryList	--; Read XdgDirectoryList
instance Show FileType	--; Show FileType
instance Show Permissions	--; Show Permissions
instance Show XdgDirectory	--; Show XdgDirectory
instance Show XdgDirectoryList	--; Show XdgDirectoryList
