module Data.IORef (
  atomicModifyIORef,
  atomicWriteIORef,
  mkWeakIORef,
  modifyIORef,
  modifyIORef',
  GHC.IORef.atomicModifyIORef',
  GHC.IORef.newIORef,
  GHC.IORef.readIORef,
  GHC.IORef.writeIORef,
  GHC.IORef.IORef,
  ) where
atomicModifyIORef :: forall a b. GHC.IORef.IORef a -> (a -> (a, b)) -> IO b
atomicWriteIORef :: forall a. GHC.IORef.IORef a -> a -> IO ()
mkWeakIORef :: forall a. GHC.IORef.IORef a -> IO () -> IO (GHC.Weak.Weak (GHC.IORef.IORef a))
modifyIORef :: forall a. GHC.IORef.IORef a -> (a -> a) -> IO ()
modifyIORef' :: forall a. GHC.IORef.IORef a -> (a -> a) -> IO ()
