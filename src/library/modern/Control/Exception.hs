-- Throwing and catching exceptions.
module Control.Exception
  ( AllocationLimitExceeded(..), ArithException(..), ArrayException(..), AssertionFailed(..),
    AsyncException(..), BlockedIndefinitelyOnMVar(..), BlockedIndefinitelyOnSTM(..),
    CompactionFailed(..), Deadlock(..), ErrorCall(..), Exception(..), Handler(..), IOException,
    MaskingState(..), NestedAtomically(..), NoMethodError(..), NonTermination(..),
    PatternMatchFail(..), RecConError(..), RecSelError(..), RecUpdError(..), SomeAsyncException(..),
    SomeException(..), TypeError(..),
    allowInterrupt, assert, asyncExceptionFromException, asyncExceptionToException, bracket,
    bracket_, bracketOnError, catch, catches, catchJust, evaluate, finally, getMaskingState, handle,
    handleJust, interruptible, ioError, mapException, mask, mask_, onException, throw, throwIO,
    throwTo, try, tryJust, uninterruptibleMask, uninterruptibleMask_
  ) where

import Prelude.Core
import Data.Void (Void)
import System.Exit (ExitCode)

-- Types

data AllocationLimitExceeded = AllocationLimitExceeded

data ArithException
  = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator

data ArrayException = IndexOutOfBounds String | UndefinedElement String
newtype AssertionFailed = AssertionFailed String
data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar
data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM
newtype CompactionFailed = CompactionFailed String
data Deadlock = Deadlock
data ErrorCall = ErrorCall String | ErrorCallWithLocation String String
data Handler a = forall e. Exception e => Handler (e -> IO a)
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
data NestedAtomically = NestedAtomically
newtype NoMethodError = NoMethodError String
data NonTermination = NonTermination
newtype PatternMatchFail = PatternMatchFail String
newtype RecConError = RecConError String
newtype RecSelError = RecSelError String
newtype RecUpdError = RecUpdError String
data SomeAsyncException = forall e. Exception e => SomeAsyncException e
data SomeException = forall e. Exception e => SomeException e
data ThreadId
newtype TypeError = TypeError String

-- Classes

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String

class Typeable a

-- Values

allowInterrupt :: IO ()
assert :: Bool -> a -> a
asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionToException :: Exception e => e -> SomeException
bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket_ :: IO a -> IO b -> IO c -> IO c
catch :: Exception e => IO a -> (e -> IO a) -> IO a
catches :: IO a -> [Handler a] -> IO a
catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
evaluate :: a -> IO a
finally, onException :: IO a -> IO b -> IO a
getMaskingState :: IO MaskingState
handle :: Exception e => (e -> IO a) -> IO a -> IO a
handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
interruptible, mask_, uninterruptibleMask_ :: IO a -> IO a
mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
throw :: forall a e. Exception e => e -> a
throwIO :: Exception e => e -> IO a
throwTo :: Exception e => ThreadId -> e -> IO ()
try :: Exception e => IO a -> IO (Either e a)
tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)

-- Instances

instance Exception ExitCode
instance Exception IOException
instance Exception Void

instance Typeable a

instance Show AllocationLimitExceeded
instance Exception AllocationLimitExceeded

instance Eq ArithException
instance Ord ArithException
instance Show ArithException
instance Exception ArithException

instance Eq ArrayException
instance Ord ArrayException
instance Show ArrayException
instance Exception ArrayException

instance Show AssertionFailed
instance Exception AssertionFailed

instance Eq AsyncException
instance Ord AsyncException
instance Show AsyncException
instance Exception AsyncException

instance Show BlockedIndefinitelyOnMVar
instance Exception BlockedIndefinitelyOnMVar

instance Show BlockedIndefinitelyOnSTM
instance Exception BlockedIndefinitelyOnSTM

instance Show CompactionFailed
instance Exception CompactionFailed

instance Show Deadlock
instance Exception Deadlock

instance Eq ErrorCall
instance Ord ErrorCall
instance Show ErrorCall
instance Exception ErrorCall

instance Functor Handler

instance Eq MaskingState
instance Show MaskingState

instance Show NestedAtomically
instance Exception NestedAtomically

instance Show NoMethodError
instance Exception NoMethodError

instance Show NonTermination
instance Exception NonTermination

instance Show PatternMatchFail
instance Exception PatternMatchFail

instance Show RecConError
instance Exception RecConError

instance Show RecSelError
instance Exception RecSelError

instance Show RecUpdError
instance Exception RecUpdError

instance Show SomeAsyncException
instance Exception SomeAsyncException

instance Show SomeException
instance Exception SomeException

instance Eq ThreadId
instance Ord ThreadId
instance Show ThreadId

instance Show TypeError
instance Exception TypeError
