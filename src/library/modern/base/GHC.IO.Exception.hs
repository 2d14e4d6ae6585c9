module GHC.IO.Exception (
  allocationLimitExceeded,
  assertError,
  asyncExceptionFromException,
  asyncExceptionToException,
  blockedIndefinitelyOnMVar,
  blockedIndefinitelyOnSTM,
  cannotCompactFunction,
  cannotCompactMutable,
  cannotCompactPinned,
  heapOverflow,
  ioError,
  ioException,
  stackOverflow,
  unsupportedOperation,
  untangle,
  userError,
  AllocationLimitExceeded (AllocationLimitExceeded),
  ArrayException (IndexOutOfBounds, UndefinedElement),
  AssertionFailed (AssertionFailed),
  AsyncException (HeapOverflow, StackOverflow, ThreadKilled, UserInterrupt),
  BlockedIndefinitelyOnMVar (BlockedIndefinitelyOnMVar),
  BlockedIndefinitelyOnSTM (BlockedIndefinitelyOnSTM),
  CompactionFailed (CompactionFailed),
  Deadlock (Deadlock),
  ExitCode (ExitFailure, ExitSuccess),
  FixIOException (FixIOException),
  IOError,
  IOErrorType (AlreadyExists, EOF, HardwareFault, IllegalOperation, InappropriateType, Interrupted, InvalidArgument, NoSuchThing, OtherError, PermissionDenied, ProtocolError, ResourceBusy, ResourceExhausted, ResourceVanished, SystemError, TimeExpired, UnsatisfiedConstraints, UnsupportedOperation, UserError),
  IOException (IOError, ioe_description, ioe_errno, ioe_filename, ioe_handle, ioe_location, ioe_type),
  SomeAsyncException (SomeAsyncException),
  ) where
data AllocationLimitExceeded = AllocationLimitExceeded	-- AllocationLimitExceeded AllocationLimitExceeded
data ArrayException = IndexOutOfBounds String | UndefinedElement String	-- ArrayException IndexOutOfBounds UndefinedElement
newtype AssertionFailed = AssertionFailed String	-- AssertionFailed AssertionFailed
data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt	-- AsyncException StackOverflow HeapOverflow ThreadKilled UserInterrupt
data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar	-- BlockedIndefinitelyOnMVar BlockedIndefinitelyOnMVar
data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM	-- BlockedIndefinitelyOnSTM BlockedIndefinitelyOnSTM
newtype CompactionFailed = CompactionFailed String	-- CompactionFailed CompactionFailed
data Deadlock = Deadlock	-- Deadlock Deadlock
data ExitCode = ExitSuccess | ExitFailure Int	-- ExitCode ExitSuccess ExitFailure
data FixIOException = FixIOException	-- FixIOException FixIOException
type IOError = IOException	-- IOError
data IOErrorType = AlreadyExists | NoSuchThing | ResourceBusy | ResourceExhausted | EOF | IllegalOperation | PermissionDenied | UserError | UnsatisfiedConstraints | SystemError | ProtocolError | OtherError | InvalidArgument | InappropriateType | HardwareFault | UnsupportedOperation | TimeExpired | ResourceVanished | Interrupted	-- IOErrorType AlreadyExists NoSuchThing ResourceBusy ResourceExhausted EOF IllegalOperation PermissionDenied UserError UnsatisfiedConstraints SystemError ProtocolError OtherError InvalidArgument InappropriateType HardwareFault UnsupportedOperation TimeExpired ResourceVanished Interrupted
data IOException = IOError {ioe_handle :: Maybe GHC.IO.Handle.Types.Handle, ioe_type :: IOErrorType, ioe_location :: String, ioe_description :: String, ioe_errno :: Maybe Foreign.C.Types.CInt, ioe_filename :: Maybe FilePath}	-- IOException IOError ioe_handle ioe_type ioe_location ioe_description ioe_errno ioe_filename
data SomeAsyncException = forall e. GHC.Exception.Type.Exception e => SomeAsyncException e	-- SomeAsyncException SomeAsyncException
allocationLimitExceeded :: GHC.Exception.Type.SomeException
assertError :: forall a. (?callStack :: GHC.Stack.Types.CallStack) => Bool -> a -> a
asyncExceptionFromException :: forall e. GHC.Exception.Type.Exception e => GHC.Exception.Type.SomeException -> Maybe e
asyncExceptionToException :: forall e. GHC.Exception.Type.Exception e => e -> GHC.Exception.Type.SomeException
blockedIndefinitelyOnMVar :: GHC.Exception.Type.SomeException
blockedIndefinitelyOnSTM :: GHC.Exception.Type.SomeException
cannotCompactFunction :: GHC.Exception.Type.SomeException
cannotCompactMutable :: GHC.Exception.Type.SomeException
cannotCompactPinned :: GHC.Exception.Type.SomeException
heapOverflow :: GHC.Exception.Type.SomeException
ioError :: forall a. IOError -> IO a
ioException :: forall a. IOException -> IO a
stackOverflow :: GHC.Exception.Type.SomeException
unsupportedOperation :: IOError
untangle :: GHC.Prim.Addr# -> String -> String
userError :: String -> IOError
instance Eq ArrayException	--; Eq ArrayException
instance Eq AsyncException	--; Eq AsyncException
instance Eq ExitCode	--; Eq ExitCode
instance Eq IOErrorType	--; Eq IOErrorType
instance Eq IOException	--; Eq IOException
instance GHC.Exception.Type.Exception AllocationLimitExceeded	--; Exception AllocationLimitExceeded
instance GHC.Exception.Type.Exception ArrayException	--; Exception ArrayException
instance GHC.Exception.Type.Exception AssertionFailed	--; Exception AssertionFailed
instance GHC.Exception.Type.Exception AsyncException	--; Exception AsyncException
instance GHC.Exception.Type.Exception BlockedIndefinitelyOnMVar	--; Exception BlockedIndefinitelyOnMVar
instance GHC.Exception.Type.Exception BlockedIndefinitelyOnSTM	--; Exception BlockedIndefinitelyOnSTM
instance GHC.Exception.Type.Exception CompactionFailed	--; Exception CompactionFailed
instance GHC.Exception.Type.Exception Deadlock	--; Exception Deadlock
instance GHC.Exception.Type.Exception ExitCode	--; Exception ExitCode
instance GHC.Exception.Type.Exception FixIOException	--; Exception FixIOException
instance GHC.Exception.Type.Exception IOException	--; Exception IOException
instance GHC.Exception.Type.Exception SomeAsyncException	--; Exception SomeAsyncException
instance GHC.Generics.Generic ExitCode	--; Generic ExitCode
instance Ord ArrayException	--; Ord ArrayException
instance Ord AsyncException	--; Ord AsyncException
instance Ord ExitCode	--; Ord ExitCode
instance Read ExitCode	--; Read ExitCode
instance Show AllocationLimitExceeded	--; Show AllocationLimitExceeded
instance Show ArrayException	--; Show ArrayException
instance Show AssertionFailed	--; Show AssertionFailed
instance Show AsyncException	--; Show AsyncException
instance Show BlockedIndefinitelyOnMVar	--; Show BlockedIndefinitelyOnMVar
instance Show BlockedIndefinitelyOnSTM	--; Show BlockedIndefinitelyOnSTM
instance Show CompactionFailed	--; Show CompactionFailed
instance Show Deadlock	--; Show Deadlock
instance Show ExitCode	--; Show ExitCode
instance Show FixIOException	--; Show FixIOException
instance Show IOErrorType	--; Show IOErrorType
instance Show IOException	--; Show IOException
instance Show SomeAsyncException	--; Show SomeAsyncException
type instance GHC.Generics.Rep ExitCode = GHC.Generics.D1 ('GHC.Generics.MetaData "ExitCode" "GHC.IO.Exception" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "ExitSuccess" 'GHC.Generics.PrefixI 'GHC.Types.False) GHC.Generics.U1) (GHC.Generics.C1 ('GHC.Generics.MetaCons "ExitFailure" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 Int))))	--; Rep ExitCode
