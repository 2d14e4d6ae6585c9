module Data.Text.Lazy.IO (
  appendFile,
  getContents,
  getLine,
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
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
appendFile :: FilePath -> Data.Text.Internal.Lazy.Text -> IO ()
getContents :: IO Data.Text.Internal.Lazy.Text
getLine :: IO Data.Text.Internal.Lazy.Text
hGetContents :: GHC.IO.Handle.Types.Handle -> IO Data.Text.Internal.Lazy.Text
hGetLine :: GHC.IO.Handle.Types.Handle -> IO Data.Text.Internal.Lazy.Text
hPutStr :: GHC.IO.Handle.Types.Handle -> Data.Text.Internal.Lazy.Text -> IO ()
hPutStrLn :: GHC.IO.Handle.Types.Handle -> Data.Text.Internal.Lazy.Text -> IO ()
interact :: (Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text) -> IO ()
putStr :: Data.Text.Internal.Lazy.Text -> IO ()
putStrLn :: Data.Text.Internal.Lazy.Text -> IO ()
readFile :: FilePath -> IO Data.Text.Internal.Lazy.Text
writeFile :: FilePath -> Data.Text.Internal.Lazy.Text -> IO ()
