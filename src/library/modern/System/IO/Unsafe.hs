-- Running I/O from pure code.
module System.IO.Unsafe
  ( unsafeDupablePerformIO, unsafeFixIO, unsafeInterleaveIO, unsafePerformIO
  ) where

import Prelude.Core

unsafeDupablePerformIO, unsafePerformIO :: IO a -> a
unsafeFixIO :: (a -> IO a) -> IO a
unsafeInterleaveIO :: IO a -> IO a
