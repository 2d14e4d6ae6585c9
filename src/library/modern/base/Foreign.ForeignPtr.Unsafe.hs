module Foreign.ForeignPtr.Unsafe (
  GHC.ForeignPtr.unsafeForeignPtrToPtr,
  ) where
