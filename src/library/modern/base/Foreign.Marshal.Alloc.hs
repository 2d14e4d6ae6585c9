module Foreign.Marshal.Alloc (
  alloca,
  allocaBytes,
  allocaBytesAligned,
  calloc,
  callocBytes,
  finalizerFree,
  free,
  malloc,
  mallocBytes,
  realloc,
  reallocBytes,
  ) where
alloca :: forall a b. Foreign.Storable.Storable a => (GHC.Ptr.Ptr a -> IO b) -> IO b
allocaBytes :: forall a b. Int -> (GHC.Ptr.Ptr a -> IO b) -> IO b
allocaBytesAligned :: forall a b. Int -> Int -> (GHC.Ptr.Ptr a -> IO b) -> IO b
calloc :: forall a. Foreign.Storable.Storable a => IO (GHC.Ptr.Ptr a)
callocBytes :: forall a. Int -> IO (GHC.Ptr.Ptr a)
finalizerFree :: forall a. GHC.ForeignPtr.FinalizerPtr a
free :: forall a. GHC.Ptr.Ptr a -> IO ()
malloc :: forall a. Foreign.Storable.Storable a => IO (GHC.Ptr.Ptr a)
mallocBytes :: forall a. Int -> IO (GHC.Ptr.Ptr a)
realloc :: forall a b. Foreign.Storable.Storable b => GHC.Ptr.Ptr a -> IO (GHC.Ptr.Ptr b)
reallocBytes :: forall a. GHC.Ptr.Ptr a -> Int -> IO (GHC.Ptr.Ptr a)
