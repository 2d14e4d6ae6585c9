module GHC.Stack.Types (
  emptyCallStack,
  freezeCallStack,
  fromCallSiteList,
  getCallStack,
  pushCallStack,
  CallStack (EmptyCallStack, FreezeCallStack, PushCallStack),
  HasCallStack,
  SrcLoc (SrcLoc, srcLocEndCol, srcLocEndLine, srcLocFile, srcLocModule, srcLocPackage, srcLocStartCol, srcLocStartLine),
  ) where
data CallStack = EmptyCallStack | PushCallStack [Char] SrcLoc CallStack | FreezeCallStack CallStack	-- CallStack EmptyCallStack PushCallStack FreezeCallStack
type HasCallStack = ((?callStack :: CallStack) :: Constraint)	-- HasCallStack
data SrcLoc = SrcLoc {srcLocPackage :: [Char], srcLocModule :: [Char], srcLocFile :: [Char], srcLocStartLine :: Int, srcLocStartCol :: Int, srcLocEndLine :: Int, srcLocEndCol :: Int}	-- SrcLoc SrcLoc srcLocPackage srcLocModule srcLocFile srcLocStartLine srcLocStartCol srcLocEndLine srcLocEndCol
emptyCallStack :: CallStack
freezeCallStack :: CallStack -> CallStack
fromCallSiteList :: [([Char], SrcLoc)] -> CallStack
getCallStack :: CallStack -> [([Char], SrcLoc)]
pushCallStack :: ([Char], SrcLoc) -> CallStack -> CallStack
instance Eq SrcLoc	--; Eq SrcLoc
