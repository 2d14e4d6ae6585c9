module Control.Concurrent.STM.TQueue (
  flushTQueue,
  isEmptyTQueue,
  newTQueue,
  newTQueueIO,
  peekTQueue,
  readTQueue,
  tryPeekTQueue,
  tryReadTQueue,
  unGetTQueue,
  writeTQueue,
  TQueue,
  ) where
type role TQueue representational; data TQueue a = TQueue !(GHC.Conc.Sync.TVar [a]) !(GHC.Conc.Sync.TVar [a])	-- TQueue TQueue
flushTQueue :: forall a. TQueue a -> GHC.Conc.Sync.STM [a]
isEmptyTQueue :: forall a. TQueue a -> GHC.Conc.Sync.STM Bool
newTQueue :: forall a. GHC.Conc.Sync.STM (TQueue a)
newTQueueIO :: forall a. IO (TQueue a)
peekTQueue :: forall a. TQueue a -> GHC.Conc.Sync.STM a
readTQueue :: forall a. TQueue a -> GHC.Conc.Sync.STM a
tryPeekTQueue :: forall a. TQueue a -> GHC.Conc.Sync.STM (Maybe a)
tryReadTQueue :: forall a. TQueue a -> GHC.Conc.Sync.STM (Maybe a)
unGetTQueue :: forall a. TQueue a -> a -> GHC.Conc.Sync.STM ()
writeTQueue :: forall a. TQueue a -> a -> GHC.Conc.Sync.STM ()
instance forall a. Eq (TQueue a)	--; Eq TQueue
