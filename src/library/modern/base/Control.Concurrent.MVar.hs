module Control.Concurrent.MVar (
  addMVarFinalizer,
  mkWeakMVar,
  modifyMVar,
  modifyMVarMasked,
  modifyMVarMasked_,
  modifyMVar_,
  swapMVar,
  withMVar,
  withMVarMasked,
  GHC.MVar.isEmptyMVar,
  GHC.MVar.newEmptyMVar,
  GHC.MVar.newMVar,
  GHC.MVar.putMVar,
  GHC.MVar.readMVar,
  GHC.MVar.takeMVar,
  GHC.MVar.tryPutMVar,
  GHC.MVar.tryReadMVar,
  GHC.MVar.tryTakeMVar,
  GHC.MVar.MVar,
  ) where
addMVarFinalizer :: forall a. GHC.MVar.MVar a -> IO () -> IO ()
mkWeakMVar :: forall a. GHC.MVar.MVar a -> IO () -> IO (GHC.Weak.Weak (GHC.MVar.MVar a))
modifyMVar :: forall a b. GHC.MVar.MVar a -> (a -> IO (a, b)) -> IO b
modifyMVarMasked :: forall a b. GHC.MVar.MVar a -> (a -> IO (a, b)) -> IO b
modifyMVarMasked_ :: forall a. GHC.MVar.MVar a -> (a -> IO a) -> IO ()
modifyMVar_ :: forall a. GHC.MVar.MVar a -> (a -> IO a) -> IO ()
swapMVar :: forall a. GHC.MVar.MVar a -> a -> IO a
withMVar :: forall a b. GHC.MVar.MVar a -> (a -> IO b) -> IO b
withMVarMasked :: forall a b. GHC.MVar.MVar a -> (a -> IO b) -> IO b
