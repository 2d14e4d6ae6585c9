module Control.Exception.Base (
  bracket,
  bracketOnError,
  bracket_,
  catchJust,
  finally,
  handle,
  handleJust,
  mapException,
  nestedAtomically,
  nonTermination,
  onException,
  try,
  tryJust,
  GHC.Base.assert,
  GHC.Conc.Sync.throwTo,
  GHC.Exception.throw,
  GHC.IO.catch,
  GHC.IO.evaluate,
  GHC.IO.getMaskingState,
  GHC.IO.mask,
  GHC.IO.mask_,
  GHC.IO.throwIO,
  GHC.IO.uninterruptibleMask,
  GHC.IO.uninterruptibleMask_,
  GHC.IO.Exception.asyncExceptionFromException,
  GHC.IO.Exception.asyncExceptionToException,
  GHC.IO.Exception.ioError,
  absentError,
  noMethodBindingError,
  nonExhaustiveGuardsError,
  patError,
  recConError,
  recSelError,
  runtimeError,
  typeError,
  NestedAtomically (NestedAtomically),
  NoMethodError (NoMethodError),
  NonTermination (NonTermination),
  PatternMatchFail (PatternMatchFail),
  RecConError (RecConError),
  RecSelError (RecSelError),
  RecUpdError (RecUpdError),
  TypeError (TypeError),
  GHC.Exception.ErrorCall (ErrorCall, ErrorCallWithLocation),
  GHC.Exception.Type.ArithException (Denormal, DivideByZero, LossOfPrecision, Overflow, RatioZeroDenominator, Underflow),
  GHC.Exception.Type.Exception (displayException, fromException, toException),
  GHC.Exception.Type.SomeException (SomeException),
  GHC.IO.MaskingState (MaskedInterruptible, MaskedUninterruptible, Unmasked),
  GHC.IO.Exception.AllocationLimitExceeded (AllocationLimitExceeded),
  GHC.IO.Exception.ArrayException (IndexOutOfBounds, UndefinedElement),
  GHC.IO.Exception.AssertionFailed (AssertionFailed),
  GHC.IO.Exception.AsyncException (HeapOverflow, StackOverflow, ThreadKilled, UserInterrupt),
  GHC.IO.Exception.BlockedIndefinitelyOnMVar (BlockedIndefinitelyOnMVar),
  GHC.IO.Exception.BlockedIndefinitelyOnSTM (BlockedIndefinitelyOnSTM),
  GHC.IO.Exception.CompactionFailed (CompactionFailed),
  GHC.IO.Exception.Deadlock (Deadlock),
  GHC.IO.Exception.FixIOException (FixIOException),
  GHC.IO.Exception.IOException,
  GHC.IO.Exception.SomeAsyncException (SomeAsyncException),
  ) where
data NestedAtomically = NestedAtomically	-- NestedAtomically NestedAtomically
newtype NoMethodError = NoMethodError String	-- NoMethodError NoMethodError
data NonTermination = NonTermination	-- NonTermination NonTermination
newtype PatternMatchFail = PatternMatchFail String	-- PatternMatchFail PatternMatchFail
newtype RecConError = RecConError String	-- RecConError RecConError
newtype RecSelError = RecSelError String	-- RecSelError RecSelError
newtype RecUpdError = RecUpdError String	-- RecUpdError RecUpdError
newtype TypeError = TypeError String	-- TypeError TypeError
absentError :: forall a. GHC.Prim.Addr# -> a
bracket :: forall a b c. IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracketOnError :: forall a b c. IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket_ :: forall a b c. IO a -> IO b -> IO c -> IO c
catchJust :: forall e b a. GHC.Exception.Type.Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
finally :: forall a b. IO a -> IO b -> IO a
handle :: forall e a. GHC.Exception.Type.Exception e => (e -> IO a) -> IO a -> IO a
handleJust :: forall e b a. GHC.Exception.Type.Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
mapException :: forall e1 e2 a. (GHC.Exception.Type.Exception e1, GHC.Exception.Type.Exception e2) => (e1 -> e2) -> a -> a
nestedAtomically :: GHC.Exception.Type.SomeException
noMethodBindingError :: forall (q :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE q). GHC.Prim.Addr# -> a
nonExhaustiveGuardsError :: forall (q :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE q). GHC.Prim.Addr# -> a
nonTermination :: GHC.Exception.Type.SomeException
onException :: forall a b. IO a -> IO b -> IO a
patError :: forall (q :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE q). GHC.Prim.Addr# -> a
recConError :: forall (q :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE q). GHC.Prim.Addr# -> a
recSelError :: forall (q :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE q). GHC.Prim.Addr# -> a
runtimeError :: forall (q :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE q). GHC.Prim.Addr# -> a
try :: forall e a. GHC.Exception.Type.Exception e => IO a -> IO (Either e a)
tryJust :: forall e b a. GHC.Exception.Type.Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
typeError :: forall (q :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE q). GHC.Prim.Addr# -> a
instance GHC.Exception.Type.Exception NestedAtomically	--; Exception NestedAtomically
instance GHC.Exception.Type.Exception NoMethodError	--; Exception NoMethodError
instance GHC.Exception.Type.Exception NonTermination	--; Exception NonTermination
instance GHC.Exception.Type.Exception PatternMatchFail	--; Exception PatternMatchFail
instance GHC.Exception.Type.Exception RecConError	--; Exception RecConError
instance GHC.Exception.Type.Exception RecSelError	--; Exception RecSelError
instance GHC.Exception.Type.Exception RecUpdError	--; Exception RecUpdError
instance GHC.Exception.Type.Exception TypeError	--; Exception TypeError
instance Show NestedAtomically	--; Show NestedAtomically
instance Show NoMethodError	--; Show NoMethodError
instance Show NonTermination	--; Show NonTermination
instance Show PatternMatchFail	--; Show PatternMatchFail
instance Show RecConError	--; Show RecConError
instance Show RecSelError	--; Show RecSelError
instance Show RecUpdError	--; Show RecUpdError
instance Show TypeError	--; Show TypeError
