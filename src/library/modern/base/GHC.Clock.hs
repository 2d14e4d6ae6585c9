module GHC.Clock (
  getMonotonicTime,
  getMonotonicTimeNSec,
  ) where
getMonotonicTime :: IO Double
getMonotonicTimeNSec :: IO GHC.Word.Word64
