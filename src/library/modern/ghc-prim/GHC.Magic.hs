module GHC.Magic (
  inline,
  runRW#,
  lazy,
  noinline,
  oneShot,
  ) where
inline :: forall a. a -> a
lazy :: forall a. a -> a
noinline :: forall a. a -> a
oneShot :: forall (q :: GHC.Types.RuntimeRep) (r :: GHC.Types.RuntimeRep) (a :: GHC.Prim.TYPE q) (b :: GHC.Prim.TYPE r). (a -> b) -> a -> b
runRW# :: forall (r :: GHC.Types.RuntimeRep) (o :: GHC.Prim.TYPE r). (GHC.Prim.State# GHC.Prim.RealWorld -> o) -> o
