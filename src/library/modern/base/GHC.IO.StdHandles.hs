module GHC.IO.StdHandles (
  openBinaryFile,
  openFile,
  openFileBlocking,
  stderr,
  stdin,
  stdout,
  ) where
openBinaryFile :: FilePath -> GHC.IO.IOMode.IOMode -> IO GHC.IO.Handle.Types.Handle
openFile :: FilePath -> GHC.IO.IOMode.IOMode -> IO GHC.IO.Handle.Types.Handle
openFileBlocking :: FilePath -> GHC.IO.IOMode.IOMode -> IO GHC.IO.Handle.Types.Handle
stderr :: GHC.IO.Handle.Types.Handle
stdin :: GHC.IO.Handle.Types.Handle
stdout :: GHC.IO.Handle.Types.Handle
