module System.Mem.Weak (
  GHC.Weak.deRefWeak,
  GHC.Weak.finalize,
  GHC.Weak.mkWeak,
  addFinalizer,
  mkWeakPair,
  mkWeakPtr,
  GHC.Weak.Weak,
  ) where
addFinalizer :: forall key. key -> IO () -> IO ()
mkWeakPair :: forall k v. k -> v -> Maybe (IO ()) -> IO (GHC.Weak.Weak (k, v))
mkWeakPtr :: forall k. k -> Maybe (IO ()) -> IO (GHC.Weak.Weak k)
