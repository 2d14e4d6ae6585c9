module GHC.Exception.Type (
  divZeroException,
  overflowException,
  ratioZeroDenomException,
  underflowException,
  ArithException (Denormal, DivideByZero, LossOfPrecision, Overflow, RatioZeroDenominator, Underflow),
  Exception (displayException, fromException, toException),
  SomeException (SomeException),
  ) where
data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator	-- ArithException Overflow Underflow LossOfPrecision DivideByZero Denormal RatioZeroDenominator
class (Data.Typeable.Internal.Typeable e, Show e) => Exception e where {toException :: e -> SomeException; fromException :: SomeException -> Maybe e; displayException :: e -> String}	-- Exception toException fromException displayException
data SomeException = forall e. Exception e => SomeException e	-- SomeException SomeException
divZeroException :: SomeException
overflowException :: SomeException
ratioZeroDenomException :: SomeException
underflowException :: SomeException
instance Eq ArithException	--; Eq ArithException
instance Exception ArithException	--; Exception ArithException
instance Exception SomeException	--; Exception SomeException
instance Ord ArithException	--; Ord ArithException
instance Show ArithException	--; Show ArithException
instance Show SomeException	--; Show SomeException
