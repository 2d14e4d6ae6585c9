module System.IO (
  GHC.IO.Encoding.char8,
  GHC.IO.Encoding.latin1,
  GHC.IO.Encoding.mkTextEncoding,
  GHC.IO.Encoding.utf16,
  GHC.IO.Encoding.utf16be,
  GHC.IO.Encoding.utf16le,
  GHC.IO.Encoding.utf32,
  GHC.IO.Encoding.utf32be,
  GHC.IO.Encoding.utf32le,
  GHC.IO.Encoding.utf8,
  GHC.IO.Encoding.utf8_bom,
  GHC.IO.Handle.hClose,
  GHC.IO.Handle.hFileSize,
  GHC.IO.Handle.hFlush,
  GHC.IO.Handle.hGetBuffering,
  GHC.IO.Handle.hGetEcho,
  GHC.IO.Handle.hGetEncoding,
  GHC.IO.Handle.hGetPosn,
  GHC.IO.Handle.hIsClosed,
  GHC.IO.Handle.hIsEOF,
  GHC.IO.Handle.hIsOpen,
  GHC.IO.Handle.hIsReadable,
  GHC.IO.Handle.hIsSeekable,
  GHC.IO.Handle.hIsTerminalDevice,
  GHC.IO.Handle.hIsWritable,
  GHC.IO.Handle.hLookAhead,
  GHC.IO.Handle.hSeek,
  GHC.IO.Handle.hSetBinaryMode,
  GHC.IO.Handle.hSetBuffering,
  GHC.IO.Handle.hSetEcho,
  GHC.IO.Handle.hSetEncoding,
  GHC.IO.Handle.hSetFileSize,
  GHC.IO.Handle.hSetNewlineMode,
  GHC.IO.Handle.hSetPosn,
  GHC.IO.Handle.hShow,
  GHC.IO.Handle.hTell,
  GHC.IO.Handle.isEOF,
  GHC.IO.Handle.Text.hGetBuf,
  GHC.IO.Handle.Text.hGetBufNonBlocking,
  GHC.IO.Handle.Text.hGetBufSome,
  GHC.IO.Handle.Text.hGetChar,
  GHC.IO.Handle.Text.hGetContents,
  GHC.IO.Handle.Text.hGetContents',
  GHC.IO.Handle.Text.hGetLine,
  GHC.IO.Handle.Text.hPutBuf,
  GHC.IO.Handle.Text.hPutBufNonBlocking,
  GHC.IO.Handle.Text.hPutChar,
  GHC.IO.Handle.Text.hPutStr,
  GHC.IO.Handle.Text.hPutStrLn,
  GHC.IO.Handle.Text.hWaitForInput,
  GHC.IO.Handle.Types.nativeNewline,
  GHC.IO.Handle.Types.nativeNewlineMode,
  GHC.IO.Handle.Types.noNewlineTranslation,
  GHC.IO.Handle.Types.universalNewlineMode,
  GHC.IO.StdHandles.openBinaryFile,
  GHC.IO.StdHandles.openFile,
  GHC.IO.StdHandles.stderr,
  GHC.IO.StdHandles.stdin,
  GHC.IO.StdHandles.stdout,
  appendFile,
  fixIO,
  getChar,
  getContents,
  getContents',
  getLine,
  hPrint,
  hReady,
  interact,
  localeEncoding,
  openBinaryTempFile,
  openBinaryTempFileWithDefaultPermissions,
  openTempFile,
  openTempFileWithDefaultPermissions,
  print,
  putChar,
  putStr,
  putStrLn,
  readFile,
  readFile',
  readIO,
  readLn,
  withBinaryFile,
  withFile,
  writeFile,
  GHC.IO.FilePath,
  GHC.IO.Device.SeekMode (AbsoluteSeek, RelativeSeek, SeekFromEnd),
  GHC.IO.Encoding.Types.TextEncoding,
  GHC.IO.Handle.HandlePosn,
  GHC.IO.Handle.Types.BufferMode (BlockBuffering, LineBuffering, NoBuffering),
  GHC.IO.Handle.Types.Handle,
  GHC.IO.Handle.Types.Newline (CRLF, LF),
  GHC.IO.Handle.Types.NewlineMode (NewlineMode, inputNL, outputNL),
  GHC.IO.IOMode.IOMode (AppendMode, ReadMode, ReadWriteMode, WriteMode),
  GHC.Types.IO,
  ) where
data OpenNewFileResult = NewFileCreated Foreign.C.Types.CInt | FileExists | OpenNewError Foreign.C.Error.Errno	-- OpenNewFileResult NewFileCreated FileExists OpenNewError
appendFile :: FilePath -> String -> IO ()
fixIO :: forall a. (a -> IO a) -> IO a
getChar :: IO Char
getContents :: IO String
getContents' :: IO String
getLine :: IO String
hPrint :: forall a. Show a => GHC.IO.Handle.Types.Handle -> a -> IO ()
hReady :: GHC.IO.Handle.Types.Handle -> IO Bool
interact :: (String -> String) -> IO ()
localeEncoding :: GHC.IO.Encoding.Types.TextEncoding
openBinaryTempFile :: FilePath -> String -> IO (FilePath, GHC.IO.Handle.Types.Handle)
openBinaryTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, GHC.IO.Handle.Types.Handle)
openTempFile :: FilePath -> String -> IO (FilePath, GHC.IO.Handle.Types.Handle)
openTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, GHC.IO.Handle.Types.Handle)
print :: forall a. Show a => a -> IO ()
putChar :: Char -> IO ()
putStr :: String -> IO ()
putStrLn :: String -> IO ()
readFile :: FilePath -> IO String
readFile' :: FilePath -> IO String
readIO :: forall a. Read a => String -> IO a
readLn :: forall a. Read a => IO a
withBinaryFile :: forall r. FilePath -> GHC.IO.IOMode.IOMode -> (GHC.IO.Handle.Types.Handle -> IO r) -> IO r
withFile :: forall r. FilePath -> GHC.IO.IOMode.IOMode -> (GHC.IO.Handle.Types.Handle -> IO r) -> IO r
writeFile :: FilePath -> String -> IO ()
