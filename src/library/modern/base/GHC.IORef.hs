module GHC.IORef (
  atomicModifyIORef',
  atomicModifyIORef'_,
  atomicModifyIORef2,
  atomicModifyIORef2Lazy,
  atomicModifyIORefLazy_,
  atomicModifyIORefP,
  atomicSwapIORef,
  newIORef,
  readIORef,
  writeIORef,
  IORef (IORef),
  ) where
type role Box representational; data Box a = Box a	-- Box Box
type role IORef representational; newtype IORef a = IORef (GHC.STRef.STRef GHC.Prim.RealWorld a)	-- IORef IORef
atomicModifyIORef' :: forall a b. IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef'_ :: forall a. IORef a -> (a -> a) -> IO (a, a)
atomicModifyIORef2 :: forall a b. IORef a -> (a -> (a, b)) -> IO (a, (a, b))
atomicModifyIORef2Lazy :: forall a b. IORef a -> (a -> (a, b)) -> IO (a, (a, b))
atomicModifyIORefLazy_ :: forall a. IORef a -> (a -> a) -> IO (a, a)
atomicModifyIORefP :: forall a b. IORef a -> (a -> (a, b)) -> IO b
atomicSwapIORef :: forall a. IORef a -> a -> IO a
newIORef :: forall a. a -> IO (IORef a)
readIORef :: forall a. IORef a -> IO a
writeIORef :: forall a. IORef a -> a -> IO ()
instance forall a. Eq (IORef a)	--; Eq IORef
