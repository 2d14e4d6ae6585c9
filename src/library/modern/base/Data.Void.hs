module Data.Void (
  absurd,
  vacuous,
  Void,
  ) where
data Void	-- Void
absurd :: forall a. Void -> a
vacuous :: forall (f :: * -> *) a. Functor f => f Void -> f a
instance Data.Data.Data Void	--; Data Void
instance Eq Void	--; Eq Void
instance GHC.Exception.Type.Exception Void	--; Exception Void
instance GHC.Generics.Generic Void	--; Generic Void
instance GHC.Ix.Ix Void	--; Ix Void
instance Ord Void	--; Ord Void
instance Read Void	--; Read Void
instance Semigroup Void	--; Semigroup Void
instance Show Void	--; Show Void
type instance GHC.Generics.Rep Void = GHC.Generics.D1 ('GHC.Generics.MetaData "Void" "Data.Void" "base" 'GHC.Types.False) GHC.Generics.V1	--; Rep Void
