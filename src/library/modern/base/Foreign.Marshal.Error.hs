module Foreign.Marshal.Error (
  throwIf,
  throwIfNeg,
  throwIfNeg_,
  throwIfNull,
  throwIf_,
  void,
  ) where
throwIf :: forall a. (a -> Bool) -> (a -> String) -> IO a -> IO a
throwIfNeg :: forall a. (Ord a, Num a) => (a -> String) -> IO a -> IO a
throwIfNeg_ :: forall a. (Ord a, Num a) => (a -> String) -> IO a -> IO ()
throwIfNull :: forall a. String -> IO (GHC.Ptr.Ptr a) -> IO (GHC.Ptr.Ptr a)
throwIf_ :: forall a. (a -> Bool) -> (a -> String) -> IO a -> IO ()
void :: forall a. IO a -> IO ()
