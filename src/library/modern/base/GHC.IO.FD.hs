module GHC.IO.FD (
  mkFD,
  openFile,
  readRawBufferPtr,
  readRawBufferPtrNoBlock,
  release,
  setNonBlockingMode,
  stderr,
  stdin,
  stdout,
  writeRawBufferPtr,
  FD (FD, fdFD, fdIsNonBlocking),
  ) where
data FD = FD {fdFD :: !Foreign.C.Types.CInt, fdIsNonBlocking :: !Int}	-- FD FD fdFD fdIsNonBlocking
mkFD :: Foreign.C.Types.CInt -> GHC.IO.IOMode.IOMode -> Maybe (GHC.IO.Device.IODeviceType, System.Posix.Types.CDev, System.Posix.Types.CIno) -> Bool -> Bool -> IO (FD, GHC.IO.Device.IODeviceType)
openFile :: FilePath -> GHC.IO.IOMode.IOMode -> Bool -> IO (FD, GHC.IO.Device.IODeviceType)
readRawBufferPtr :: String -> FD -> GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> Foreign.C.Types.CSize -> IO Int
readRawBufferPtrNoBlock :: String -> FD -> GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> Foreign.C.Types.CSize -> IO Int
release :: FD -> IO ()
setNonBlockingMode :: FD -> Bool -> IO FD
stderr :: FD
stdin :: FD
stdout :: FD
writeRawBufferPtr :: String -> FD -> GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> Foreign.C.Types.CSize -> IO Foreign.C.Types.CInt
instance GHC.IO.BufferedIO.BufferedIO FD	--; BufferedIO FD
instance GHC.IO.Device.IODevice FD	--; IODevice FD
instance GHC.IO.Device.RawIO FD	--; RawIO FD
instance Show FD	--; Show FD
