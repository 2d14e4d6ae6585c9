module Foreign.StablePtr (
  GHC.Stable.castPtrToStablePtr,
  GHC.Stable.castStablePtrToPtr,
  GHC.Stable.deRefStablePtr,
  GHC.Stable.freeStablePtr,
  GHC.Stable.newStablePtr,
  GHC.Stable.StablePtr,
  ) where
