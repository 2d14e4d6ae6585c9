module Foreign.Concurrent (
  addForeignPtrFinalizer,
  newForeignPtr,
  ) where
addForeignPtrFinalizer :: forall a. GHC.ForeignPtr.ForeignPtr a -> IO () -> IO ()
newForeignPtr :: forall a. GHC.Ptr.Ptr a -> IO () -> IO (GHC.ForeignPtr.ForeignPtr a)
