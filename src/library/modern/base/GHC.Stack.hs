module GHC.Stack (
  GHC.Exception.prettyCallStack,
  GHC.Exception.prettySrcLoc,
  callStack,
  errorWithStackTrace,
  popCallStack,
  withFrozenCallStack,
  GHC.Stack.CCS.ccLabel,
  GHC.Stack.CCS.ccModule,
  GHC.Stack.CCS.ccSrcSpan,
  GHC.Stack.CCS.ccsCC,
  GHC.Stack.CCS.ccsParent,
  GHC.Stack.CCS.ccsToStrings,
  GHC.Stack.CCS.clearCCS,
  GHC.Stack.CCS.currentCallStack,
  GHC.Stack.CCS.getCCSOf,
  GHC.Stack.CCS.getCurrentCCS,
  GHC.Stack.CCS.renderStack,
  GHC.Stack.CCS.whoCreated,
  GHC.Stack.Types.emptyCallStack,
  GHC.Stack.Types.freezeCallStack,
  GHC.Stack.Types.fromCallSiteList,
  GHC.Stack.Types.getCallStack,
  GHC.Stack.Types.pushCallStack,
  GHC.Stack.CCS.CostCentre,
  GHC.Stack.CCS.CostCentreStack,
  GHC.Stack.Types.CallStack,
  GHC.Stack.Types.HasCallStack,
  GHC.Stack.Types.SrcLoc (SrcLoc, srcLocEndCol, srcLocEndLine, srcLocFile, srcLocModule, srcLocPackage, srcLocStartCol, srcLocStartLine),
  ) where
callStack :: GHC.Stack.Types.HasCallStack => GHC.Stack.Types.CallStack
errorWithStackTrace :: forall a. String -> a
popCallStack :: GHC.Stack.Types.CallStack -> GHC.Stack.Types.CallStack
withFrozenCallStack :: forall a. GHC.Stack.Types.HasCallStack => (GHC.Stack.Types.HasCallStack => a) -> a
