module Control.Concurrent.STM.TBQueue (
  flushTBQueue,
  isEmptyTBQueue,
  isFullTBQueue,
  lengthTBQueue,
  newTBQueue,
  newTBQueueIO,
  peekTBQueue,
  readTBQueue,
  tryPeekTBQueue,
  tryReadTBQueue,
  unGetTBQueue,
  writeTBQueue,
  TBQueue,
  ) where
type role TBQueue representational; data TBQueue a = TBQueue !(GHC.Conc.Sync.TVar GHC.Num.Natural.Natural) !(GHC.Conc.Sync.TVar [a]) !(GHC.Conc.Sync.TVar GHC.Num.Natural.Natural) !(GHC.Conc.Sync.TVar [a]) !GHC.Num.Natural.Natural	-- TBQueue TBQueue
flushTBQueue :: forall a. TBQueue a -> GHC.Conc.Sync.STM [a]
isEmptyTBQueue :: forall a. TBQueue a -> GHC.Conc.Sync.STM Bool
isFullTBQueue :: forall a. TBQueue a -> GHC.Conc.Sync.STM Bool
lengthTBQueue :: forall a. TBQueue a -> GHC.Conc.Sync.STM GHC.Num.Natural.Natural
newTBQueue :: forall a. GHC.Num.Natural.Natural -> GHC.Conc.Sync.STM (TBQueue a)
newTBQueueIO :: forall a. GHC.Num.Natural.Natural -> IO (TBQueue a)
peekTBQueue :: forall a. TBQueue a -> GHC.Conc.Sync.STM a
readTBQueue :: forall a. TBQueue a -> GHC.Conc.Sync.STM a
tryPeekTBQueue :: forall a. TBQueue a -> GHC.Conc.Sync.STM (Maybe a)
tryReadTBQueue :: forall a. TBQueue a -> GHC.Conc.Sync.STM (Maybe a)
unGetTBQueue :: forall a. TBQueue a -> a -> GHC.Conc.Sync.STM ()
writeTBQueue :: forall a. TBQueue a -> a -> GHC.Conc.Sync.STM ()
instance forall a. Eq (TBQueue a)	--; Eq TBQueue
