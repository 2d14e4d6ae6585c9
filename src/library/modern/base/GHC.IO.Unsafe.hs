module GHC.IO.Unsafe (
  noDuplicate,
  unsafeDupableInterleaveIO,
  unsafeDupablePerformIO,
  unsafeInterleaveIO,
  unsafePerformIO,
  ) where
noDuplicate :: IO ()
unsafeDupableInterleaveIO :: forall a. IO a -> IO a
unsafeDupablePerformIO :: forall a. IO a -> a
unsafeInterleaveIO :: forall a. IO a -> IO a
unsafePerformIO :: forall a. IO a -> a
