module GHC.Exception (
  errorCallException,
  errorCallWithCallStackException,
  prettyCallStack,
  prettyCallStackLines,
  prettySrcLoc,
  showCCSStack,
  throw,
  GHC.Exception.Type.divZeroException,
  GHC.Exception.Type.overflowException,
  GHC.Exception.Type.ratioZeroDenomException,
  GHC.Exception.Type.underflowException,
  GHC.Stack.Types.fromCallSiteList,
  GHC.Stack.Types.getCallStack,
  ErrorCall (ErrorCall, ErrorCallWithLocation),
  GHC.Exception.Type.ArithException (Denormal, DivideByZero, LossOfPrecision, Overflow, RatioZeroDenominator, Underflow),
  GHC.Exception.Type.Exception (displayException, fromException, toException),
  GHC.Exception.Type.SomeException (SomeException),
  GHC.Stack.Types.CallStack,
  GHC.Stack.Types.SrcLoc (SrcLoc, srcLocEndCol, srcLocEndLine, srcLocFile, srcLocModule, srcLocPackage, srcLocStartCol, srcLocStartLine),
  ) where
data ErrorCall = ErrorCallWithLocation String String	-- ErrorCall ErrorCallWithLocation
pattern ErrorCall :: String -> ErrorCall	-- ErrorCall
errorCallException :: String -> GHC.Exception.Type.SomeException
errorCallWithCallStackException :: String -> GHC.Stack.Types.CallStack -> GHC.Exception.Type.SomeException
prettyCallStack :: GHC.Stack.Types.CallStack -> String
prettyCallStackLines :: GHC.Stack.Types.CallStack -> [String]
prettySrcLoc :: GHC.Stack.Types.SrcLoc -> String
showCCSStack :: [String] -> [String]
throw :: forall (r :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE r) e. GHC.Exception.Type.Exception e => e -> a
instance Eq ErrorCall	--; Eq ErrorCall
instance GHC.Exception.Type.Exception ErrorCall	--; Exception ErrorCall
instance Ord ErrorCall	--; Ord ErrorCall
instance Show ErrorCall	--; Show ErrorCall
