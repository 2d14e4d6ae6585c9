module GHC.MVar (
  addMVarFinalizer,
  isEmptyMVar,
  newEmptyMVar,
  newMVar,
  putMVar,
  readMVar,
  takeMVar,
  tryPutMVar,
  tryReadMVar,
  tryTakeMVar,
  MVar (MVar),
  ) where
type role MVar representational; data MVar a = MVar (GHC.Prim.MVar# GHC.Prim.RealWorld a)	-- MVar MVar
addMVarFinalizer :: forall a. MVar a -> IO () -> IO ()
isEmptyMVar :: forall a. MVar a -> IO Bool
newEmptyMVar :: forall a. IO (MVar a)
newMVar :: forall a. a -> IO (MVar a)
putMVar :: forall a. MVar a -> a -> IO ()
readMVar :: forall a. MVar a -> IO a
takeMVar :: forall a. MVar a -> IO a
tryPutMVar :: forall a. MVar a -> a -> IO Bool
tryReadMVar :: forall a. MVar a -> IO (Maybe a)
tryTakeMVar :: forall a. MVar a -> IO (Maybe a)
instance forall a. Eq (MVar a)	--; Eq MVar
