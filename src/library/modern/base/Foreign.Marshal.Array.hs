module Foreign.Marshal.Array (
  advancePtr,
  allocaArray,
  allocaArray0,
  callocArray,
  callocArray0,
  copyArray,
  lengthArray0,
  mallocArray,
  mallocArray0,
  moveArray,
  newArray,
  newArray0,
  peekArray,
  peekArray0,
  pokeArray,
  pokeArray0,
  reallocArray,
  reallocArray0,
  withArray,
  withArray0,
  withArrayLen,
  withArrayLen0,
  ) where
advancePtr :: forall a. Foreign.Storable.Storable a => GHC.Ptr.Ptr a -> Int -> GHC.Ptr.Ptr a
allocaArray :: forall a b. Foreign.Storable.Storable a => Int -> (GHC.Ptr.Ptr a -> IO b) -> IO b
allocaArray0 :: forall a b. Foreign.Storable.Storable a => Int -> (GHC.Ptr.Ptr a -> IO b) -> IO b
callocArray :: forall a. Foreign.Storable.Storable a => Int -> IO (GHC.Ptr.Ptr a)
callocArray0 :: forall a. Foreign.Storable.Storable a => Int -> IO (GHC.Ptr.Ptr a)
copyArray :: forall a. Foreign.Storable.Storable a => GHC.Ptr.Ptr a -> GHC.Ptr.Ptr a -> Int -> IO ()
lengthArray0 :: forall a. (Foreign.Storable.Storable a, Eq a) => a -> GHC.Ptr.Ptr a -> IO Int
mallocArray :: forall a. Foreign.Storable.Storable a => Int -> IO (GHC.Ptr.Ptr a)
mallocArray0 :: forall a. Foreign.Storable.Storable a => Int -> IO (GHC.Ptr.Ptr a)
moveArray :: forall a. Foreign.Storable.Storable a => GHC.Ptr.Ptr a -> GHC.Ptr.Ptr a -> Int -> IO ()
newArray :: forall a. Foreign.Storable.Storable a => [a] -> IO (GHC.Ptr.Ptr a)
newArray0 :: forall a. Foreign.Storable.Storable a => a -> [a] -> IO (GHC.Ptr.Ptr a)
peekArray :: forall a. Foreign.Storable.Storable a => Int -> GHC.Ptr.Ptr a -> IO [a]
peekArray0 :: forall a. (Foreign.Storable.Storable a, Eq a) => a -> GHC.Ptr.Ptr a -> IO [a]
pokeArray :: forall a. Foreign.Storable.Storable a => GHC.Ptr.Ptr a -> [a] -> IO ()
pokeArray0 :: forall a. Foreign.Storable.Storable a => a -> GHC.Ptr.Ptr a -> [a] -> IO ()
reallocArray :: forall a. Foreign.Storable.Storable a => GHC.Ptr.Ptr a -> Int -> IO (GHC.Ptr.Ptr a)
reallocArray0 :: forall a. Foreign.Storable.Storable a => GHC.Ptr.Ptr a -> Int -> IO (GHC.Ptr.Ptr a)
withArray :: forall a b. Foreign.Storable.Storable a => [a] -> (GHC.Ptr.Ptr a -> IO b) -> IO b
withArray0 :: forall a b. Foreign.Storable.Storable a => a -> [a] -> (GHC.Ptr.Ptr a -> IO b) -> IO b
withArrayLen :: forall a b. Foreign.Storable.Storable a => [a] -> (Int -> GHC.Ptr.Ptr a -> IO b) -> IO b
withArrayLen0 :: forall a b. Foreign.Storable.Storable a => a -> [a] -> (Int -> GHC.Ptr.Ptr a -> IO b) -> IO b
