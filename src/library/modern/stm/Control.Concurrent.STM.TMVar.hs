module Control.Concurrent.STM.TMVar (
  isEmptyTMVar,
  mkWeakTMVar,
  newEmptyTMVar,
  newEmptyTMVarIO,
  newTMVar,
  newTMVarIO,
  putTMVar,
  readTMVar,
  swapTMVar,
  takeTMVar,
  tryPutTMVar,
  tryReadTMVar,
  tryTakeTMVar,
  TMVar,
  ) where
type role TMVar representational; newtype TMVar a = TMVar (GHC.Conc.Sync.TVar (Maybe a))	-- TMVar TMVar
isEmptyTMVar :: forall a. TMVar a -> GHC.Conc.Sync.STM Bool
mkWeakTMVar :: forall a. TMVar a -> IO () -> IO (GHC.Weak.Weak (TMVar a))
newEmptyTMVar :: forall a. GHC.Conc.Sync.STM (TMVar a)
newEmptyTMVarIO :: forall a. IO (TMVar a)
newTMVar :: forall a. a -> GHC.Conc.Sync.STM (TMVar a)
newTMVarIO :: forall a. a -> IO (TMVar a)
putTMVar :: forall a. TMVar a -> a -> GHC.Conc.Sync.STM ()
readTMVar :: forall a. TMVar a -> GHC.Conc.Sync.STM a
swapTMVar :: forall a. TMVar a -> a -> GHC.Conc.Sync.STM a
takeTMVar :: forall a. TMVar a -> GHC.Conc.Sync.STM a
tryPutTMVar :: forall a. TMVar a -> a -> GHC.Conc.Sync.STM Bool
tryReadTMVar :: forall a. TMVar a -> GHC.Conc.Sync.STM (Maybe a)
tryTakeTMVar :: forall a. TMVar a -> GHC.Conc.Sync.STM (Maybe a)
instance forall a. Eq (TMVar a)	--; Eq TMVar
