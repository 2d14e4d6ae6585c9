module GHC.Stable (
  castPtrToStablePtr,
  castStablePtrToPtr,
  deRefStablePtr,
  freeStablePtr,
  newStablePtr,
  StablePtr (StablePtr),
  ) where
type role StablePtr representational; data StablePtr a = StablePtr (GHC.Prim.StablePtr# a)	-- StablePtr StablePtr
castPtrToStablePtr :: forall a. GHC.Ptr.Ptr () -> StablePtr a
castStablePtrToPtr :: forall a. StablePtr a -> GHC.Ptr.Ptr ()
deRefStablePtr :: forall a. StablePtr a -> IO a
freeStablePtr :: forall a. StablePtr a -> IO ()
newStablePtr :: forall a. a -> IO (StablePtr a)
instance forall a. Eq (StablePtr a)	--; Eq StablePtr
