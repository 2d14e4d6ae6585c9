module GHC.ForeignPtr (
  addForeignPtrConcFinalizer,
  addForeignPtrFinalizer,
  addForeignPtrFinalizerEnv,
  castForeignPtr,
  finalizeForeignPtr,
  mallocForeignPtr,
  mallocForeignPtrAlignedBytes,
  mallocForeignPtrBytes,
  mallocPlainForeignPtr,
  mallocPlainForeignPtrAlignedBytes,
  mallocPlainForeignPtrBytes,
  newConcForeignPtr,
  newForeignPtr_,
  plusForeignPtr,
  touchForeignPtr,
  unsafeForeignPtrToPtr,
  unsafeWithForeignPtr,
  withForeignPtr,
  FinalizerEnvPtr,
  FinalizerPtr,
  Finalizers (CFinalizers, HaskellFinalizers, NoFinalizers),
  ForeignPtr (ForeignPtr),
  ForeignPtrContents (FinalPtr, MallocPtr, PlainForeignPtr, PlainPtr),
  ) where
type FinalizerEnvPtr env a = GHC.Ptr.FunPtr (GHC.Ptr.Ptr env -> GHC.Ptr.Ptr a -> IO ())	-- FinalizerEnvPtr
type FinalizerPtr a = GHC.Ptr.FunPtr (GHC.Ptr.Ptr a -> IO ())	-- FinalizerPtr
data Finalizers = NoFinalizers | CFinalizers (GHC.Prim.Weak# ()) | HaskellFinalizers [IO ()]	-- Finalizers NoFinalizers CFinalizers HaskellFinalizers
type role ForeignPtr phantom; data ForeignPtr a = ForeignPtr GHC.Prim.Addr# ForeignPtrContents	-- ForeignPtr ForeignPtr
data ForeignPtrContents = PlainForeignPtr !(GHC.IORef.IORef Finalizers) | FinalPtr | MallocPtr (GHC.Prim.MutableByteArray# GHC.Prim.RealWorld) !(GHC.IORef.IORef Finalizers) | PlainPtr (GHC.Prim.MutableByteArray# GHC.Prim.RealWorld)	-- ForeignPtrContents PlainForeignPtr FinalPtr MallocPtr PlainPtr
data MyWeak = MyWeak (GHC.Prim.Weak# ())	-- MyWeak MyWeak
addForeignPtrConcFinalizer :: forall a. ForeignPtr a -> IO () -> IO ()
addForeignPtrFinalizer :: forall a. FinalizerPtr a -> ForeignPtr a -> IO ()
addForeignPtrFinalizerEnv :: forall env a. FinalizerEnvPtr env a -> GHC.Ptr.Ptr env -> ForeignPtr a -> IO ()
castForeignPtr :: forall a b. ForeignPtr a -> ForeignPtr b
finalizeForeignPtr :: forall a. ForeignPtr a -> IO ()
mallocForeignPtr :: forall a. Foreign.Storable.Storable a => IO (ForeignPtr a)
mallocForeignPtrAlignedBytes :: forall a. Int -> Int -> IO (ForeignPtr a)
mallocForeignPtrBytes :: forall a. Int -> IO (ForeignPtr a)
mallocPlainForeignPtr :: forall a. Foreign.Storable.Storable a => IO (ForeignPtr a)
mallocPlainForeignPtrAlignedBytes :: forall a. Int -> Int -> IO (ForeignPtr a)
mallocPlainForeignPtrBytes :: forall a. Int -> IO (ForeignPtr a)
newConcForeignPtr :: forall a. GHC.Ptr.Ptr a -> IO () -> IO (ForeignPtr a)
newForeignPtr_ :: forall a. GHC.Ptr.Ptr a -> IO (ForeignPtr a)
plusForeignPtr :: forall a b. ForeignPtr a -> Int -> ForeignPtr b
touchForeignPtr :: forall a. ForeignPtr a -> IO ()
unsafeForeignPtrToPtr :: forall a. ForeignPtr a -> GHC.Ptr.Ptr a
unsafeWithForeignPtr :: forall a b. ForeignPtr a -> (GHC.Ptr.Ptr a -> IO b) -> IO b
withForeignPtr :: forall a b. ForeignPtr a -> (GHC.Ptr.Ptr a -> IO b) -> IO b
instance forall a. Eq (ForeignPtr a)	--; Eq ForeignPtr
instance forall a. Ord (ForeignPtr a)	--; Ord ForeignPtr
instance forall a. Show (ForeignPtr a)	--; Show ForeignPtr
