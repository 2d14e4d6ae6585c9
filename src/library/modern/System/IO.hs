-- Files and handles.
module System.IO
  ( BufferMode(..), FilePath, Handle, HandlePosn, IO, IOMode(..), Newline(..), NewlineMode(..),
    SeekMode(..), TextEncoding,
    appendFile, char8, fixIO, getChar, getContents, getContents', getLine, hClose, hFileSize,
    hFlush, hGetBuf, hGetBuffering, hGetBufNonBlocking, hGetBufSome, hGetChar, hGetContents,
    hGetContents', hGetEcho, hGetEncoding, hGetLine, hGetPosn, hIsClosed, hIsEOF, hIsOpen,
    hIsReadable, hIsSeekable, hIsTerminalDevice, hIsWritable, hLookAhead, hPrint, hPutBuf,
    hPutBufNonBlocking, hPutChar, hPutStr, hPutStrLn, hReady, hSeek, hSetBinaryMode, hSetBuffering,
    hSetEcho, hSetEncoding, hSetFileSize, hSetNewlineMode, hSetPosn, hShow, hTell, hWaitForInput,
    interact, isEOF, latin1, localeEncoding, mkTextEncoding, nativeNewline, nativeNewlineMode,
    noNewlineTranslation, openBinaryFile, openBinaryTempFile,
    openBinaryTempFileWithDefaultPermissions, openFile, openTempFile,
    openTempFileWithDefaultPermissions, print, putChar, putStr, putStrLn, readFile, readFile',
    readIO, readLn, stderr, stdin, stdout, universalNewlineMode, utf16, utf16be, utf16le, utf32,
    utf32be, utf32le, utf8, utf8_bom, withBinaryFile, withFile, writeFile
  ) where

import Prelude.Core
import Data.Ix (Ix)
import Foreign.Ptr (Ptr)

-- Types

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
data Handle
data HandlePosn
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
data Newline = LF | CRLF
data NewlineMode = NewlineMode { inputNL :: Newline, outputNL :: Newline }
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
data TextEncoding

-- Values

char8, latin1, localeEncoding, utf16, utf16be, utf16le, utf32, utf32be, utf32le, utf8, utf8_bom
  :: TextEncoding
fixIO :: (a -> IO a) -> IO a
getContents' :: IO String
hClose, hFlush :: Handle -> IO ()
hFileSize, hTell :: Handle -> IO Integer
hGetBuf, hGetBufNonBlocking, hGetBufSome, hPutBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
hGetBuffering :: Handle -> IO BufferMode
hGetChar, hLookAhead :: Handle -> IO Char
hGetContents, hGetContents', hGetLine, hShow :: Handle -> IO String
hGetEcho, hIsClosed, hIsEOF, hIsOpen, hIsReadable, hIsSeekable, hIsTerminalDevice, hIsWritable,
  hReady
  :: Handle -> IO Bool
hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetPosn :: Handle -> IO HandlePosn
hPrint :: Show a => Handle -> a -> IO ()
hPutBuf :: Handle -> Ptr a -> Int -> IO ()
hPutChar :: Handle -> Char -> IO ()
hPutStr, hPutStrLn :: Handle -> String -> IO ()
hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSetBinaryMode, hSetEcho :: Handle -> Bool -> IO ()
hSetBuffering :: Handle -> BufferMode -> IO ()
hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetFileSize :: Handle -> Integer -> IO ()
hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetPosn :: HandlePosn -> IO ()
hWaitForInput :: Handle -> Int -> IO Bool
isEOF :: IO Bool
mkTextEncoding :: String -> IO TextEncoding
nativeNewline :: Newline
nativeNewlineMode, noNewlineTranslation, universalNewlineMode :: NewlineMode
openBinaryFile, openFile :: FilePath -> IOMode -> IO Handle
openBinaryTempFile, openBinaryTempFileWithDefaultPermissions, openTempFile,
  openTempFileWithDefaultPermissions
  :: FilePath -> String -> IO (FilePath, Handle)
readFile' :: FilePath -> IO String
stderr, stdin, stdout :: Handle
withBinaryFile, withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r

-- Instances

instance Eq BufferMode
instance Ord BufferMode
instance Show BufferMode
instance Read BufferMode

instance Eq Handle
instance Show Handle

instance Eq HandlePosn
instance Show HandlePosn

instance Eq IOMode
instance Ord IOMode
instance Enum IOMode
instance Ix IOMode
instance Show IOMode
instance Read IOMode

instance Eq Newline
instance Ord Newline
instance Show Newline
instance Read Newline

instance Eq NewlineMode
instance Ord NewlineMode
instance Show NewlineMode
instance Read NewlineMode

instance Eq SeekMode
instance Ord SeekMode
instance Enum SeekMode
instance Ix SeekMode
instance Show SeekMode
instance Read SeekMode

instance Show TextEncoding
