module Control.Concurrent.STM.TVar (
  GHC.Conc.IO.registerDelay,
  GHC.Conc.Sync.newTVar,
  GHC.Conc.Sync.newTVarIO,
  GHC.Conc.Sync.readTVar,
  GHC.Conc.Sync.readTVarIO,
  GHC.Conc.Sync.writeTVar,
  mkWeakTVar,
  modifyTVar,
  modifyTVar',
  stateTVar,
  swapTVar,
  GHC.Conc.Sync.TVar,
  ) where
mkWeakTVar :: forall a. GHC.Conc.Sync.TVar a -> IO () -> IO (GHC.Weak.Weak (GHC.Conc.Sync.TVar a))
modifyTVar :: forall a. GHC.Conc.Sync.TVar a -> (a -> a) -> GHC.Conc.Sync.STM ()
modifyTVar' :: forall a. GHC.Conc.Sync.TVar a -> (a -> a) -> GHC.Conc.Sync.STM ()
stateTVar :: forall s a. GHC.Conc.Sync.TVar s -> (s -> (a, s)) -> GHC.Conc.Sync.STM a
swapTVar :: forall a. GHC.Conc.Sync.TVar a -> a -> GHC.Conc.Sync.STM a
