module GHC.ExecutionStack.Internal (
  collectStackTrace,
  invalidateDebugCache,
  showStackFrames,
  stackDepth,
  stackFrames,
  Location (Location, functionName, objectName, srcLoc),
  SrcLoc (SrcLoc, sourceColumn, sourceFile, sourceLine),
  StackTrace,
  ) where
type Addr = GHC.Ptr.Ptr ()	-- Addr
data Chunk = Chunk {chunkFrames :: !Word, chunkNext :: !(GHC.Ptr.Ptr Chunk), chunkFirstFrame :: !(GHC.Ptr.Ptr Addr)}	-- Chunk Chunk chunkFrames chunkNext chunkFirstFrame
data Location = Location {objectName :: String, functionName :: String, srcLoc :: Maybe SrcLoc}	-- Location Location objectName functionName srcLoc
data Session	-- Session
data SrcLoc = SrcLoc {sourceFile :: String, sourceLine :: Int, sourceColumn :: Int}	-- SrcLoc SrcLoc sourceFile sourceLine sourceColumn
newtype StackTrace = StackTrace (GHC.ForeignPtr.ForeignPtr StackTrace)	-- StackTrace StackTrace
collectStackTrace :: IO (Maybe StackTrace)
invalidateDebugCache :: IO ()
showStackFrames :: [Location] -> ShowS
stackDepth :: StackTrace -> Int
stackFrames :: StackTrace -> Maybe [Location]
