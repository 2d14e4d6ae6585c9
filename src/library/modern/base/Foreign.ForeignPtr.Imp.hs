module Foreign.ForeignPtr.Imp (
  mallocForeignPtrArray,
  mallocForeignPtrArray0,
  newForeignPtr,
  newForeignPtrEnv,
  GHC.ForeignPtr.addForeignPtrFinalizer,
  GHC.ForeignPtr.addForeignPtrFinalizerEnv,
  GHC.ForeignPtr.castForeignPtr,
  GHC.ForeignPtr.finalizeForeignPtr,
  GHC.ForeignPtr.mallocForeignPtr,
  GHC.ForeignPtr.mallocForeignPtrBytes,
  GHC.ForeignPtr.newForeignPtr_,
  GHC.ForeignPtr.plusForeignPtr,
  GHC.ForeignPtr.touchForeignPtr,
  GHC.ForeignPtr.unsafeForeignPtrToPtr,
  GHC.ForeignPtr.withForeignPtr,
  GHC.ForeignPtr.FinalizerEnvPtr,
  GHC.ForeignPtr.FinalizerPtr,
  GHC.ForeignPtr.ForeignPtr,
  ) where
mallocForeignPtrArray :: forall a. Foreign.Storable.Storable a => Int -> IO (GHC.ForeignPtr.ForeignPtr a)
mallocForeignPtrArray0 :: forall a. Foreign.Storable.Storable a => Int -> IO (GHC.ForeignPtr.ForeignPtr a)
newForeignPtr :: forall a. GHC.ForeignPtr.FinalizerPtr a -> GHC.Ptr.Ptr a -> IO (GHC.ForeignPtr.ForeignPtr a)
newForeignPtrEnv :: forall env a. GHC.ForeignPtr.FinalizerEnvPtr env a -> GHC.Ptr.Ptr env -> GHC.Ptr.Ptr a -> IO (GHC.ForeignPtr.ForeignPtr a)
