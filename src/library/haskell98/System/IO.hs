-- Files and handles.
module System.IO
  ( Handle, HandlePosn, IOMode(..), BufferMode(..), SeekMode(..),
    stdin, stdout, stderr, openFile, openBinaryFile, hClose, hFlush, hIsOpen, hIsClosed,
    hIsReadable, hIsWritable, hIsSeekable, hIsEOF, hIsTerminalDevice, hGetEcho, isEOF, hFileSize,
    hTell, hSetEcho, hSetBinaryMode, hSetBuffering, hGetBuffering, hGetPosn, hSetPosn, hSeek,
    hWaitForInput, hReady, hGetChar, hLookAhead, hGetLine, hGetContents, hGetBuf, hPutChar, hPutStr,
    hPutStrLn, hPrint, hPutBuf, fixIO,
    IO, FilePath,
    putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact, readFile, writeFile,
    appendFile, readIO, readLn
  ) where

import Prelude.Core
import Data.Ix

-- Types

data Handle
data HandlePosn
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
data Ptr a

-- Opening and closing

stdin, stdout, stderr :: Handle
openFile, openBinaryFile :: FilePath -> IOMode -> IO Handle
hClose, hFlush :: Handle -> IO ()

-- The state of a handle

hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable :: Handle -> IO Bool
hIsEOF, hIsTerminalDevice, hGetEcho :: Handle -> IO Bool
isEOF :: IO Bool
hFileSize, hTell :: Handle -> IO Integer
hSetEcho, hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBuffering :: Handle -> BufferMode -> IO ()
hGetBuffering :: Handle -> IO BufferMode
hGetPosn :: Handle -> IO HandlePosn
hSetPosn :: HandlePosn -> IO ()
hSeek :: Handle -> SeekMode -> Integer -> IO ()

-- Reading and writing

hWaitForInput :: Handle -> Int -> IO Bool
hReady :: Handle -> IO Bool
hGetChar, hLookAhead :: Handle -> IO Char
hGetLine, hGetContents :: Handle -> IO String
hGetBuf :: Handle -> Ptr a -> Int -> IO Int
hPutChar :: Handle -> Char -> IO ()
hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPrint :: Show a => Handle -> a -> IO ()
hPutBuf :: Handle -> Ptr a -> Int -> IO ()

-- Recursion

fixIO :: (a -> IO a) -> IO a

-- Instances

instance Eq Handle
instance Show Handle

instance Eq HandlePosn
instance Show HandlePosn

instance Eq IOMode
instance Ord IOMode
instance Enum IOMode
instance Bounded IOMode
instance Show IOMode
instance Read IOMode
instance Ix IOMode

instance Eq BufferMode
instance Ord BufferMode
instance Show BufferMode
instance Read BufferMode

instance Eq SeekMode
instance Ord SeekMode
instance Enum SeekMode
instance Bounded SeekMode
instance Show SeekMode
instance Read SeekMode
instance Ix SeekMode

instance Eq (Ptr a)
instance Ord (Ptr a)
instance Show (Ptr a)
