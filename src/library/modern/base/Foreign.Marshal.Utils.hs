module Foreign.Marshal.Utils (
  copyBytes,
  fillBytes,
  fromBool,
  maybeNew,
  maybePeek,
  maybeWith,
  moveBytes,
  new,
  toBool,
  with,
  withMany,
  ) where
copyBytes :: forall a. GHC.Ptr.Ptr a -> GHC.Ptr.Ptr a -> Int -> IO ()
fillBytes :: forall a. GHC.Ptr.Ptr a -> GHC.Word.Word8 -> Int -> IO ()
fromBool :: forall a. Num a => Bool -> a
maybeNew :: forall a b. (a -> IO (GHC.Ptr.Ptr b)) -> Maybe a -> IO (GHC.Ptr.Ptr b)
maybePeek :: forall a b. (GHC.Ptr.Ptr a -> IO b) -> GHC.Ptr.Ptr a -> IO (Maybe b)
maybeWith :: forall a b c. (a -> (GHC.Ptr.Ptr b -> IO c) -> IO c) -> Maybe a -> (GHC.Ptr.Ptr b -> IO c) -> IO c
moveBytes :: forall a. GHC.Ptr.Ptr a -> GHC.Ptr.Ptr a -> Int -> IO ()
new :: forall a. Foreign.Storable.Storable a => a -> IO (GHC.Ptr.Ptr a)
toBool :: forall a. (Eq a, Num a) => a -> Bool
with :: forall a b. Foreign.Storable.Storable a => a -> (GHC.Ptr.Ptr a -> IO b) -> IO b
withMany :: forall a b res. (a -> (b -> res) -> res) -> [a] -> ([b] -> res) -> res
