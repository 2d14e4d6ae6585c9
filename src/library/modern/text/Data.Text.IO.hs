module Data.Text.IO (
  appendFile,
  getContents,
  getLine,
  hGetChunk,
  hGetContents,
  hGetLine,
  hPutStr,
  hPutStrLn,
  interact,
  putStr,
  putStrLn,
  readFile,
  writeFile,
  ) where
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
appendFile :: FilePath -> Data.Text.Internal.Text -> IO ()
getContents :: IO Data.Text.Internal.Text
getLine :: IO Data.Text.Internal.Text
hGetChunk :: GHC.IO.Handle.Types.Handle -> IO Data.Text.Internal.Text
hGetContents :: GHC.IO.Handle.Types.Handle -> IO Data.Text.Internal.Text
hGetLine :: GHC.IO.Handle.Types.Handle -> IO Data.Text.Internal.Text
hPutStr :: GHC.IO.Handle.Types.Handle -> Data.Text.Internal.Text -> IO ()
hPutStrLn :: GHC.IO.Handle.Types.Handle -> Data.Text.Internal.Text -> IO ()
interact :: (Data.Text.Internal.Text -> Data.Text.Internal.Text) -> IO ()
putStr :: Data.Text.Internal.Text -> IO ()
putStrLn :: Data.Text.Internal.Text -> IO ()
readFile :: FilePath -> IO Data.Text.Internal.Text
writeFile :: FilePath -> Data.Text.Internal.Text -> IO ()
