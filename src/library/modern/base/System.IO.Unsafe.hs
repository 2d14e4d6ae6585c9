module System.IO.Unsafe (
  GHC.IO.Unsafe.unsafeDupablePerformIO,
  GHC.IO.Unsafe.unsafeInterleaveIO,
  GHC.IO.Unsafe.unsafePerformIO,
  unsafeFixIO,
  ) where
unsafeFixIO :: forall a. (a -> IO a) -> IO a
