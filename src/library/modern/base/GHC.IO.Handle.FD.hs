module GHC.IO.Handle.FD (
  fdToHandle,
  fdToHandle',
  handleToFd,
  mkHandleFromFD,
  openBinaryFile,
  openFile,
  openFileBlocking,
  stderr,
  stdin,
  stdout,
  ) where
fdToHandle :: System.Posix.Internals.FD -> IO GHC.IO.Handle.Types.Handle
fdToHandle' :: Foreign.C.Types.CInt -> Maybe GHC.IO.Device.IODeviceType -> Bool -> FilePath -> GHC.IO.IOMode.IOMode -> Bool -> IO GHC.IO.Handle.Types.Handle
handleToFd :: GHC.IO.Handle.Types.Handle -> IO GHC.IO.FD.FD
mkHandleFromFD :: GHC.IO.FD.FD -> GHC.IO.Device.IODeviceType -> FilePath -> GHC.IO.IOMode.IOMode -> Bool -> Maybe GHC.IO.Encoding.Types.TextEncoding -> IO GHC.IO.Handle.Types.Handle
openBinaryFile :: FilePath -> GHC.IO.IOMode.IOMode -> IO GHC.IO.Handle.Types.Handle
openFile :: FilePath -> GHC.IO.IOMode.IOMode -> IO GHC.IO.Handle.Types.Handle
openFileBlocking :: FilePath -> GHC.IO.IOMode.IOMode -> IO GHC.IO.Handle.Types.Handle
stderr :: GHC.IO.Handle.Types.Handle
stdin :: GHC.IO.Handle.Types.Handle
stdout :: GHC.IO.Handle.Types.Handle
