module GHC.IO.Handle (
  hClose,
  hDuplicate,
  hDuplicateTo,
  hFileSize,
  hFlush,
  hFlushAll,
  hGetBuffering,
  hGetEcho,
  hGetEncoding,
  hGetPosn,
  hIsClosed,
  hIsEOF,
  hIsOpen,
  hIsReadable,
  hIsSeekable,
  hIsTerminalDevice,
  hIsWritable,
  hLookAhead,
  hSeek,
  hSetBinaryMode,
  hSetBuffering,
  hSetEcho,
  hSetEncoding,
  hSetFileSize,
  hSetNewlineMode,
  hSetPosn,
  hShow,
  hTell,
  isEOF,
  GHC.IO.Handle.Internals.hClose_help,
  GHC.IO.Handle.Internals.mkDuplexHandle,
  GHC.IO.Handle.Internals.mkFileHandle,
  GHC.IO.Handle.Lock.hLock,
  GHC.IO.Handle.Lock.hTryLock,
  GHC.IO.Handle.Text.hGetBuf,
  GHC.IO.Handle.Text.hGetBufNonBlocking,
  GHC.IO.Handle.Text.hGetChar,
  GHC.IO.Handle.Text.hGetContents,
  GHC.IO.Handle.Text.hGetContents',
  GHC.IO.Handle.Text.hGetLine,
  GHC.IO.Handle.Text.hPutBuf,
  GHC.IO.Handle.Text.hPutBufNonBlocking,
  GHC.IO.Handle.Text.hPutChar,
  GHC.IO.Handle.Text.hPutStr,
  GHC.IO.Handle.Text.hWaitForInput,
  GHC.IO.Handle.Types.nativeNewline,
  GHC.IO.Handle.Types.nativeNewlineMode,
  GHC.IO.Handle.Types.noNewlineTranslation,
  GHC.IO.Handle.Types.universalNewlineMode,
  GHC.IO.Device.SeekMode (AbsoluteSeek, RelativeSeek, SeekFromEnd),
  HandlePosition,
  HandlePosn (HandlePosn),
  GHC.IO.Handle.Lock.Common.LockMode (ExclusiveLock, SharedLock),
  GHC.IO.Handle.Types.BufferMode (BlockBuffering, LineBuffering, NoBuffering),
  GHC.IO.Handle.Types.Handle,
  GHC.IO.Handle.Types.Newline (CRLF, LF),
  GHC.IO.Handle.Types.NewlineMode (NewlineMode, inputNL, outputNL),
  ) where
type HandlePosition = Integer	-- HandlePosition
data HandlePosn = HandlePosn GHC.IO.Handle.Types.Handle HandlePosition	-- HandlePosn HandlePosn
hClose :: GHC.IO.Handle.Types.Handle -> IO ()
hDuplicate :: GHC.IO.Handle.Types.Handle -> IO GHC.IO.Handle.Types.Handle
hDuplicateTo :: GHC.IO.Handle.Types.Handle -> GHC.IO.Handle.Types.Handle -> IO ()
hFileSize :: GHC.IO.Handle.Types.Handle -> IO Integer
hFlush :: GHC.IO.Handle.Types.Handle -> IO ()
hFlushAll :: GHC.IO.Handle.Types.Handle -> IO ()
hGetBuffering :: GHC.IO.Handle.Types.Handle -> IO GHC.IO.Handle.Types.BufferMode
hGetEcho :: GHC.IO.Handle.Types.Handle -> IO Bool
hGetEncoding :: GHC.IO.Handle.Types.Handle -> IO (Maybe GHC.IO.Encoding.Types.TextEncoding)
hGetPosn :: GHC.IO.Handle.Types.Handle -> IO HandlePosn
hIsClosed :: GHC.IO.Handle.Types.Handle -> IO Bool
hIsEOF :: GHC.IO.Handle.Types.Handle -> IO Bool
hIsOpen :: GHC.IO.Handle.Types.Handle -> IO Bool
hIsReadable :: GHC.IO.Handle.Types.Handle -> IO Bool
hIsSeekable :: GHC.IO.Handle.Types.Handle -> IO Bool
hIsTerminalDevice :: GHC.IO.Handle.Types.Handle -> IO Bool
hIsWritable :: GHC.IO.Handle.Types.Handle -> IO Bool
hLookAhead :: GHC.IO.Handle.Types.Handle -> IO Char
hSeek :: GHC.IO.Handle.Types.Handle -> GHC.IO.Device.SeekMode -> Integer -> IO ()
hSetBinaryMode :: GHC.IO.Handle.Types.Handle -> Bool -> IO ()
hSetBuffering :: GHC.IO.Handle.Types.Handle -> GHC.IO.Handle.Types.BufferMode -> IO ()
hSetEcho :: GHC.IO.Handle.Types.Handle -> Bool -> IO ()
hSetEncoding :: GHC.IO.Handle.Types.Handle -> GHC.IO.Encoding.Types.TextEncoding -> IO ()
hSetFileSize :: GHC.IO.Handle.Types.Handle -> Integer -> IO ()
hSetNewlineMode :: GHC.IO.Handle.Types.Handle -> GHC.IO.Handle.Types.NewlineMode -> IO ()
hSetPosn :: HandlePosn -> IO ()
hShow :: GHC.IO.Handle.Types.Handle -> IO String
hTell :: GHC.IO.Handle.Types.Handle -> IO Integer
isEOF :: IO Bool
instance Eq HandlePosn	--; Eq HandlePosn
instance Show HandlePosn	--; Show HandlePosn
