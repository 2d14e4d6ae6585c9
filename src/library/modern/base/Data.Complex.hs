module Data.Complex (
  cis,
  conjugate,
  imagPart,
  magnitude,
  mkPolar,
  phase,
  polar,
  realPart,
  Complex ((:+)),
  ) where
type role Complex representational; data Complex a = (:+) !a !a; infix 6 :+	-- Complex :+
cis :: forall a. Floating a => a -> Complex a
conjugate :: forall a. Num a => Complex a -> Complex a
imagPart :: forall a. Complex a -> a
magnitude :: forall a. RealFloat a => Complex a -> a
mkPolar :: forall a. Floating a => a -> a -> Complex a
phase :: forall a. RealFloat a => Complex a -> a
polar :: forall a. RealFloat a => Complex a -> (a, a)
realPart :: forall a. Complex a -> a
instance Applicative Complex	--; Applicative Complex
instance forall a. Data.Data.Data a => Data.Data.Data (Complex a)	--; Data Complex
instance forall a. Eq a => Eq (Complex a)	--; Eq Complex
instance forall a. RealFloat a => Floating (Complex a)	--; Floating Complex
instance Foldable Complex	--; Foldable Complex
instance forall a. RealFloat a => Fractional (Complex a)	--; Fractional Complex
instance Functor Complex	--; Functor Complex
instance GHC.Generics.Generic1 Complex	--; Generic1 Complex
instance forall a. GHC.Generics.Generic (Complex a)	--; Generic Complex
instance Monad Complex	--; Monad Complex
instance Control.Monad.Fix.MonadFix Complex	--; MonadFix Complex
instance Control.Monad.Zip.MonadZip Complex	--; MonadZip Complex
instance forall a. RealFloat a => Num (Complex a)	--; Num Complex
instance forall a. Read a => Read (Complex a)	--; Read Complex
instance forall a. Show a => Show (Complex a)	--; Show Complex
instance forall a. Foreign.Storable.Storable a => Foreign.Storable.Storable (Complex a)	--; Storable Complex
instance Traversable Complex	--; Traversable Complex
type instance forall a. GHC.Generics.Rep (Complex a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Complex" "Data.Complex" "base" 'GHC.Types.False) (GHC.Generics.C1 ('GHC.Generics.MetaCons ":+" ('GHC.Generics.InfixI 'GHC.Generics.NotAssociative 6) 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedStrict) (GHC.Generics.Rec0 a)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedStrict) (GHC.Generics.Rec0 a))))	--; Rep Complex
type instance GHC.Generics.Rep1 Complex = GHC.Generics.D1 ('GHC.Generics.MetaData "Complex" "Data.Complex" "base" 'GHC.Types.False) (GHC.Generics.C1 ('GHC.Generics.MetaCons ":+" ('GHC.Generics.InfixI 'GHC.Generics.NotAssociative 6) 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedStrict) GHC.Generics.Par1) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.SourceStrict 'GHC.Generics.DecidedStrict) GHC.Generics.Par1)))	--; Rep1 Complex
