module GHC.Stack.CCS (
  ccLabel,
  ccModule,
  ccSrcSpan,
  ccsCC,
  ccsParent,
  ccsToStrings,
  clearCCS,
  currentCallStack,
  getCCSOf,
  getCurrentCCS,
  renderStack,
  whoCreated,
  CostCentre,
  CostCentreStack,
  ) where
data CostCentre	-- CostCentre
data CostCentreStack	-- CostCentreStack
ccLabel :: GHC.Ptr.Ptr CostCentre -> IO Foreign.C.String.CString
ccModule :: GHC.Ptr.Ptr CostCentre -> IO Foreign.C.String.CString
ccSrcSpan :: GHC.Ptr.Ptr CostCentre -> IO Foreign.C.String.CString
ccsCC :: GHC.Ptr.Ptr CostCentreStack -> IO (GHC.Ptr.Ptr CostCentre)
ccsParent :: GHC.Ptr.Ptr CostCentreStack -> IO (GHC.Ptr.Ptr CostCentreStack)
ccsToStrings :: GHC.Ptr.Ptr CostCentreStack -> IO [String]
clearCCS :: forall a. IO a -> IO a
currentCallStack :: IO [String]
getCCSOf :: forall a. a -> IO (GHC.Ptr.Ptr CostCentreStack)
getCurrentCCS :: forall dummy. dummy -> IO (GHC.Ptr.Ptr CostCentreStack)
renderStack :: [String] -> String
whoCreated :: forall a. a -> IO [String]
