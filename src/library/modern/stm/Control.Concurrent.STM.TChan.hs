module Control.Concurrent.STM.TChan (
  cloneTChan,
  dupTChan,
  isEmptyTChan,
  newBroadcastTChan,
  newBroadcastTChanIO,
  newTChan,
  newTChanIO,
  peekTChan,
  readTChan,
  tryPeekTChan,
  tryReadTChan,
  unGetTChan,
  writeTChan,
  TChan,
  ) where
type role TChan representational; data TChan a = TChan !(GHC.Conc.Sync.TVar (TVarList a)) !(GHC.Conc.Sync.TVar (TVarList a))	-- TChan TChan
type role TList representational; data TList a = TNil | TCons a !(TVarList a)	-- TList TNil TCons
type TVarList a = GHC.Conc.Sync.TVar (TList a)	-- TVarList
cloneTChan :: forall a. TChan a -> GHC.Conc.Sync.STM (TChan a)
dupTChan :: forall a. TChan a -> GHC.Conc.Sync.STM (TChan a)
isEmptyTChan :: forall a. TChan a -> GHC.Conc.Sync.STM Bool
newBroadcastTChan :: forall a. GHC.Conc.Sync.STM (TChan a)
newBroadcastTChanIO :: forall a. IO (TChan a)
newTChan :: forall a. GHC.Conc.Sync.STM (TChan a)
newTChanIO :: forall a. IO (TChan a)
peekTChan :: forall a. TChan a -> GHC.Conc.Sync.STM a
readTChan :: forall a. TChan a -> GHC.Conc.Sync.STM a
tryPeekTChan :: forall a. TChan a -> GHC.Conc.Sync.STM (Maybe a)
tryReadTChan :: forall a. TChan a -> GHC.Conc.Sync.STM (Maybe a)
unGetTChan :: forall a. TChan a -> a -> GHC.Conc.Sync.STM ()
writeTChan :: forall a. TChan a -> a -> GHC.Conc.Sync.STM ()
instance forall a. Eq (TChan a)	--; Eq TChan
