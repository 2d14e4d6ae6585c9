module GHC.Profiling (
  startProfTimer,
  stopProfTimer,
  ) where
startProfTimer :: IO ()
stopProfTimer :: IO ()
