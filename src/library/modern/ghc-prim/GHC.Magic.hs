module GHC.Magic (
  inline,
  runRW#,
  lazy,
  noinline,
  oneShot,
  ) where
inline :: forall a. a -> a
runRW# :: forall (r :: GHC.Types.RuntimeRep) (o :: GHC.Prim.TYPE r). (GHC.Prim.State# GHC.Prim.RealWorld -> o) -> o
