module Utils.Containers.Internal.TypeError (
  Whoops,
  ) where
class Whoops (a :: GHC.Types.Symbol)	-- Whoops
instance forall (a :: GHC.Types.Symbol). GHC.TypeLits.TypeError ('GHC.TypeLits.Text "the library rules this out") => Whoops a	--; Whoops _
