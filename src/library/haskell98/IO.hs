-- The Report's files, handles and I/O errors.
module IO
  ( bracket, bracket_,
    Handle, HandlePosn, IOMode(..), BufferMode(..), SeekMode(..), IO, FilePath, IOError,
    stdin, stdout, stderr, openFile, hClose, hFlush, hIsOpen, hIsClosed, hIsReadable, hIsWritable,
    hIsSeekable, hIsEOF, isEOF, hFileSize, hSetBuffering, hGetBuffering, hGetPosn, hSetPosn, hSeek,
    hWaitForInput, hReady, hGetChar, hLookAhead, hGetLine, hGetContents, hPutChar, hPutStr,
    hPutStrLn, hPrint, putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact,
    readFile, writeFile, appendFile, readIO, readLn, ioError, userError, catch, try,
    ioeGetErrorString, ioeGetHandle, ioeGetFileName, isAlreadyExistsError, isDoesNotExistError,
    isAlreadyInUseError, isFullError, isEOFError, isIllegalOperation, isPermissionError, isUserError
  ) where

import Prelude.Core
import System.IO
import System.IO.Error

bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket_ :: IO a -> (a -> IO b) -> IO c -> IO c
