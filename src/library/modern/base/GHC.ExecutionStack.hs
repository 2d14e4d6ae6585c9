module GHC.ExecutionStack (
  getStackTrace,
  showStackTrace,
  GHC.ExecutionStack.Internal.Location (Location, functionName, objectName, srcLoc),
  GHC.ExecutionStack.Internal.SrcLoc (SrcLoc, sourceColumn, sourceFile, sourceLine),
  ) where
getStackTrace :: IO (Maybe [GHC.ExecutionStack.Internal.Location])
showStackTrace :: IO (Maybe String)
