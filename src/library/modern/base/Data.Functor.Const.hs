module Data.Functor.Const (
  Const (Const, getConst),
  ) where
type Const :: forall {k}. * -> k -> *; type role Const representational phantom; newtype Const a (b :: k) = Const {getConst :: a}	-- Const Const getConst
instance forall m. Monoid m => Applicative (Const m)	--; Applicative Const
instance forall a k (b :: k). Data.Bits.Bits a => Data.Bits.Bits (Const a b)	--; Bits Const
instance forall a k (b :: k). Bounded a => Bounded (Const a b)	--; Bounded Const
instance forall a k (b :: k). Enum a => Enum (Const a b)	--; Enum Const
instance forall a k (b :: k). Eq a => Eq (Const a b)	--; Eq Const
instance forall a k (b :: k). Data.Bits.FiniteBits a => Data.Bits.FiniteBits (Const a b)	--; FiniteBits Const
instance forall a k (b :: k). Floating a => Floating (Const a b)	--; Floating Const
instance forall m. Foldable (Const m)	--; Foldable Const
instance forall a k (b :: k). Fractional a => Fractional (Const a b)	--; Fractional Const
instance forall m. Functor (Const m)	--; Functor Const
instance forall k a. GHC.Generics.Generic1 @k (Const @k a)	--; Generic1 Const
instance forall a k (b :: k). GHC.Generics.Generic (Const a b)	--; Generic Const
instance forall a k (b :: k). Integral a => Integral (Const a b)	--; Integral Const
instance forall a k (b :: k). GHC.Ix.Ix a => GHC.Ix.Ix (Const a b)	--; Ix Const
instance forall a k (b :: k). Monoid a => Monoid (Const a b)	--; Monoid Const
instance forall a k (b :: k). Num a => Num (Const a b)	--; Num Const
instance forall a k (b :: k). Ord a => Ord (Const a b)	--; Ord Const
instance forall k a (b :: k). Read a => Read (Const a b)	--; Read Const
instance forall a k (b :: k). Real a => Real (Const a b)	--; Real Const
instance forall a k (b :: k). RealFloat a => RealFloat (Const a b)	--; RealFloat Const
instance forall a k (b :: k). RealFrac a => RealFrac (Const a b)	--; RealFrac Const
instance forall a k (b :: k). Semigroup a => Semigroup (Const a b)	--; Semigroup Const
instance forall k a (b :: k). Show a => Show (Const a b)	--; Show Const
instance forall a k (b :: k). Foreign.Storable.Storable a => Foreign.Storable.Storable (Const a b)	--; Storable Const
type instance forall a k (b :: k). GHC.Generics.Rep (Const a b) = GHC.Generics.D1 ('GHC.Generics.MetaData "Const" "Data.Functor.Const" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Const" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getConst") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep Const
type instance forall k a. GHC.Generics.Rep1 @k (Const @k a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Const" "Data.Functor.Const" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Const" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getConst") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 a)))	--; Rep1 Const
