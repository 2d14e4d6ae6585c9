module GHC.Debug (
  debugErrLn,
  debugLn,
  ) where
debugErrLn :: [Char] -> IO ()
debugLn :: [Char] -> IO ()
