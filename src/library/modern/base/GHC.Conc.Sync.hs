module GHC.Conc.Sync (
  atomically,
  catchSTM,
  childHandler,
  disableAllocationLimit,
  enableAllocationLimit,
  forkIO,
  forkIOWithUnmask,
  forkOn,
  forkOnWithUnmask,
  getAllocationCounter,
  getNumCapabilities,
  getNumProcessors,
  getUncaughtExceptionHandler,
  killThread,
  labelThread,
  mkWeakThreadId,
  modifyMVar_,
  myThreadId,
  newStablePtrPrimMVar,
  newTVar,
  newTVarIO,
  numCapabilities,
  numSparks,
  orElse,
  par,
  pseq,
  readTVar,
  readTVarIO,
  reportError,
  reportHeapOverflow,
  reportStackOverflow,
  retry,
  runSparks,
  setAllocationCounter,
  setNumCapabilities,
  setUncaughtExceptionHandler,
  sharedCAF,
  showThreadId,
  threadCapability,
  threadStatus,
  throwSTM,
  throwTo,
  unsafeIOToSTM,
  withMVar,
  writeTVar,
  yield,
  BlockReason (BlockedOnBlackHole, BlockedOnException, BlockedOnForeignCall, BlockedOnIOCompletion, BlockedOnMVar, BlockedOnOther, BlockedOnSTM),
  PrimMVar,
  STM (STM),
  TVar (TVar),
  ThreadId (ThreadId),
  ThreadStatus (ThreadBlocked, ThreadDied, ThreadFinished, ThreadRunning),
  ) where
data BlockReason = BlockedOnMVar | BlockedOnBlackHole | BlockedOnException | BlockedOnSTM | BlockedOnForeignCall | BlockedOnIOCompletion | BlockedOnOther	-- BlockReason BlockedOnMVar BlockedOnBlackHole BlockedOnException BlockedOnSTM BlockedOnForeignCall BlockedOnIOCompletion BlockedOnOther
data PrimMVar	-- PrimMVar
type role STM representational; newtype STM a = STM (GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, a #))	-- STM STM
type role TVar representational; data TVar a = TVar (GHC.Prim.TVar# GHC.Prim.RealWorld a)	-- TVar TVar
data ThreadId = ThreadId GHC.Prim.ThreadId#	-- ThreadId ThreadId
data ThreadStatus = ThreadRunning | ThreadFinished | ThreadBlocked BlockReason | ThreadDied	-- ThreadStatus ThreadRunning ThreadFinished ThreadBlocked ThreadDied
atomically :: forall a. STM a -> IO a
catchSTM :: forall e a. GHC.Exception.Type.Exception e => STM a -> (e -> STM a) -> STM a
childHandler :: GHC.Exception.Type.SomeException -> IO ()
disableAllocationLimit :: IO ()
enableAllocationLimit :: IO ()
forkIO :: IO () -> IO ThreadId
forkIOWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOn :: Int -> IO () -> IO ThreadId
forkOnWithUnmask :: Int -> ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
getAllocationCounter :: IO GHC.Int.Int64
getNumCapabilities :: IO Int
getNumProcessors :: IO Int
getUncaughtExceptionHandler :: IO (GHC.Exception.Type.SomeException -> IO ())
killThread :: ThreadId -> IO ()
labelThread :: ThreadId -> String -> IO ()
mkWeakThreadId :: ThreadId -> IO (GHC.Weak.Weak ThreadId)
modifyMVar_ :: forall a. GHC.MVar.MVar a -> (a -> IO a) -> IO ()
myThreadId :: IO ThreadId
newStablePtrPrimMVar :: GHC.MVar.MVar () -> IO (GHC.Stable.StablePtr PrimMVar)
newTVar :: forall a. a -> STM (TVar a)
newTVarIO :: forall a. a -> IO (TVar a)
numCapabilities :: Int
numSparks :: IO Int
orElse :: forall a. STM a -> STM a -> STM a
par :: forall a b. a -> b -> b; infixr 0 `par`
pseq :: forall a b. a -> b -> b; infixr 0 `pseq`
readTVar :: forall a. TVar a -> STM a
readTVarIO :: forall a. TVar a -> IO a
reportError :: GHC.Exception.Type.SomeException -> IO ()
reportHeapOverflow :: IO ()
reportStackOverflow :: IO ()
retry :: forall a. STM a
runSparks :: IO ()
setAllocationCounter :: GHC.Int.Int64 -> IO ()
setNumCapabilities :: Int -> IO ()
setUncaughtExceptionHandler :: (GHC.Exception.Type.SomeException -> IO ()) -> IO ()
sharedCAF :: forall a. a -> (GHC.Ptr.Ptr a -> IO (GHC.Ptr.Ptr a)) -> IO a
showThreadId :: ThreadId -> String
threadCapability :: ThreadId -> IO (Int, Bool)
threadStatus :: ThreadId -> IO ThreadStatus
throwSTM :: forall e a. GHC.Exception.Type.Exception e => e -> STM a
throwTo :: forall e. GHC.Exception.Type.Exception e => ThreadId -> e -> IO ()
unsafeIOToSTM :: forall a. IO a -> STM a
withMVar :: forall a b. GHC.MVar.MVar a -> (a -> IO b) -> IO b
writeTVar :: forall a. TVar a -> a -> STM ()
yield :: IO ()
instance GHC.Base.Alternative STM	--; Alternative STM
instance Applicative STM	--; Applicative STM
instance Eq BlockReason	--; Eq BlockReason
instance forall a. Eq (TVar a)	--; Eq TVar
instance Eq ThreadId	--; Eq ThreadId
instance Eq ThreadStatus	--; Eq ThreadStatus
instance Functor STM	--; Functor STM
instance GHC.Base.MonadPlus STM	--; MonadPlus STM
instance Monad STM	--; Monad STM
instance Ord BlockReason	--; Ord BlockReason
instance Ord ThreadId	--; Ord ThreadId
instance Ord ThreadStatus	--; Ord ThreadStatus
instance Show BlockReason	--; Show BlockReason
instance Show ThreadId	--; Show ThreadId
instance Show ThreadStatus	--; Show ThreadStatus
