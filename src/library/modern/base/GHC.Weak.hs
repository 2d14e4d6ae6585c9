module GHC.Weak (
  deRefWeak,
  finalize,
  mkWeak,
  runFinalizerBatch,
  Weak (Weak),
  ) where
type role Weak representational; data Weak v = Weak (GHC.Prim.Weak# v)	-- Weak Weak
deRefWeak :: forall v. Weak v -> IO (Maybe v)
finalize :: forall v. Weak v -> IO ()
mkWeak :: forall k v. k -> v -> Maybe (IO ()) -> IO (Weak v)
runFinalizerBatch :: Int -> GHC.Prim.Array# (GHC.Prim.State# GHC.Prim.RealWorld -> GHC.Prim.State# GHC.Prim.RealWorld) -> IO ()
