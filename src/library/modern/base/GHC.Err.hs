module GHC.Err (
  absentErr,
  error,
  errorWithoutStackTrace,
  undefined,
  ) where
absentErr :: forall a. a
error :: forall (r :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE r). GHC.Stack.Types.HasCallStack => [Char] -> a
errorWithoutStackTrace :: forall (r :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE r). [Char] -> a
undefined :: forall (r :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE r). GHC.Stack.Types.HasCallStack => a
