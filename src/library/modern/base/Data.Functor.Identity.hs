module Data.Functor.Identity (
  Identity (Identity, runIdentity),
  ) where
type role Identity representational; newtype Identity a = Identity {runIdentity :: a}	-- Identity Identity runIdentity
instance Applicative Identity	--; Applicative Identity
instance forall a. Data.Bits.Bits a => Data.Bits.Bits (Identity a)	--; Bits Identity
instance forall a. Bounded a => Bounded (Identity a)	--; Bounded Identity
instance forall a. Enum a => Enum (Identity a)	--; Enum Identity
instance forall a. Eq a => Eq (Identity a)	--; Eq Identity
instance forall a. Data.Bits.FiniteBits a => Data.Bits.FiniteBits (Identity a)	--; FiniteBits Identity
instance forall a. Floating a => Floating (Identity a)	--; Floating Identity
instance Foldable Identity	--; Foldable Identity
instance forall a. Fractional a => Fractional (Identity a)	--; Fractional Identity
instance Functor Identity	--; Functor Identity
instance GHC.Generics.Generic1 Identity	--; Generic1 Identity
instance forall a. GHC.Generics.Generic (Identity a)	--; Generic Identity
instance forall a. Integral a => Integral (Identity a)	--; Integral Identity
instance forall a. GHC.Ix.Ix a => GHC.Ix.Ix (Identity a)	--; Ix Identity
instance Control.Monad.Fix.MonadFix Identity	--; MonadFix Identity
instance Monad Identity	--; Monad Identity
instance forall a. Monoid a => Monoid (Identity a)	--; Monoid Identity
instance forall a. Num a => Num (Identity a)	--; Num Identity
instance forall a. Ord a => Ord (Identity a)	--; Ord Identity
instance forall a. Read a => Read (Identity a)	--; Read Identity
instance forall a. RealFloat a => RealFloat (Identity a)	--; RealFloat Identity
instance forall a. RealFrac a => RealFrac (Identity a)	--; RealFrac Identity
instance forall a. Real a => Real (Identity a)	--; Real Identity
instance forall a. Semigroup a => Semigroup (Identity a)	--; Semigroup Identity
instance forall a. Show a => Show (Identity a)	--; Show Identity
instance forall a. Foreign.Storable.Storable a => Foreign.Storable.Storable (Identity a)	--; Storable Identity
type instance forall a. GHC.Generics.Rep (Identity a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Identity" "Data.Functor.Identity" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Identity" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "runIdentity") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep Identity
type instance GHC.Generics.Rep1 Identity = GHC.Generics.D1 ('GHC.Generics.MetaData "Identity" "Data.Functor.Identity" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Identity" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "runIdentity") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) GHC.Generics.Par1))	--; Rep1 Identity
