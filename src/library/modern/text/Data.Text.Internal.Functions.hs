module Data.Text.Internal.Functions (
  intersperse,
  unsafeWithForeignPtr,
  ) where
intersperse :: forall a. a -> [a] -> [a]
unsafeWithForeignPtr :: forall a b. GHC.ForeignPtr.ForeignPtr a -> (GHC.Ptr.Ptr a -> IO b) -> IO b
