module Foreign.Marshal.Pool (
  freePool,
  newPool,
  pooledMalloc,
  pooledMallocArray,
  pooledMallocArray0,
  pooledMallocBytes,
  pooledNew,
  pooledNewArray,
  pooledNewArray0,
  pooledRealloc,
  pooledReallocArray,
  pooledReallocArray0,
  pooledReallocBytes,
  withPool,
  Pool,
  ) where
newtype Pool = Pool (GHC.IORef.IORef [GHC.Ptr.Ptr ()])	-- Pool Pool
freePool :: Pool -> IO ()
newPool :: IO Pool
pooledMalloc :: forall a. Foreign.Storable.Storable a => Pool -> IO (GHC.Ptr.Ptr a)
pooledMallocArray :: forall a. Foreign.Storable.Storable a => Pool -> Int -> IO (GHC.Ptr.Ptr a)
pooledMallocArray0 :: forall a. Foreign.Storable.Storable a => Pool -> Int -> IO (GHC.Ptr.Ptr a)
pooledMallocBytes :: forall a. Pool -> Int -> IO (GHC.Ptr.Ptr a)
pooledNew :: forall a. Foreign.Storable.Storable a => Pool -> a -> IO (GHC.Ptr.Ptr a)
pooledNewArray :: forall a. Foreign.Storable.Storable a => Pool -> [a] -> IO (GHC.Ptr.Ptr a)
pooledNewArray0 :: forall a. Foreign.Storable.Storable a => Pool -> a -> [a] -> IO (GHC.Ptr.Ptr a)
pooledRealloc :: forall a. Foreign.Storable.Storable a => Pool -> GHC.Ptr.Ptr a -> IO (GHC.Ptr.Ptr a)
pooledReallocArray :: forall a. Foreign.Storable.Storable a => Pool -> GHC.Ptr.Ptr a -> Int -> IO (GHC.Ptr.Ptr a)
pooledReallocArray0 :: forall a. Foreign.Storable.Storable a => Pool -> GHC.Ptr.Ptr a -> Int -> IO (GHC.Ptr.Ptr a)
pooledReallocBytes :: forall a. Pool -> GHC.Ptr.Ptr a -> Int -> IO (GHC.Ptr.Ptr a)
withPool :: forall b. (Pool -> IO b) -> IO b
