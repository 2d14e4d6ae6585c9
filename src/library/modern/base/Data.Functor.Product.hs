module Data.Functor.Product (
  Product (Pair),
  ) where
type Product :: forall {k}. (k -> *) -> (k -> *) -> k -> *; type role Product representational representational nominal; data Product (f :: k -> *) (g :: k -> *) (a :: k) = Pair (f a) (g a)	-- Product Pair
instance forall (f :: * -> *) (g :: * -> *). (GHC.Base.Alternative f, GHC.Base.Alternative g) => GHC.Base.Alternative (Product f g)	--; Alternative Product
instance forall (f :: * -> *) (g :: * -> *). (Applicative f, Applicative g) => Applicative (Product f g)	--; Applicative Product
instance forall k (f :: k -> *) (g :: k -> *) (a :: k). (Data.Typeable.Internal.Typeable a, Data.Typeable.Internal.Typeable f, Data.Typeable.Internal.Typeable g, Data.Typeable.Internal.Typeable k, Data.Data.Data (f a), Data.Data.Data (g a)) => Data.Data.Data (Product f g a)	--; Data Product
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Eq1 f, Data.Functor.Classes.Eq1 g) => Data.Functor.Classes.Eq1 (Product f g)	--; Eq1 Product
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Eq1 f, Data.Functor.Classes.Eq1 g, Eq a) => Eq (Product f g a)	--; Eq Product
instance forall (f :: * -> *) (g :: * -> *). (Foldable f, Foldable g) => Foldable (Product f g)	--; Foldable Product
instance forall (f :: * -> *) (g :: * -> *). (Functor f, Functor g) => Functor (Product f g)	--; Functor Product
instance forall k (f :: k -> *) (g :: k -> *). GHC.Generics.Generic1 (Product f g)	--; Generic1 Product
instance forall k (f :: k -> *) (g :: k -> *) (a :: k). GHC.Generics.Generic (Product f g a)	--; Generic Product
instance forall (f :: * -> *) (g :: * -> *). (Control.Monad.Fix.MonadFix f, Control.Monad.Fix.MonadFix g) => Control.Monad.Fix.MonadFix (Product f g)	--; MonadFix Product
instance forall (f :: * -> *) (g :: * -> *). (GHC.Base.MonadPlus f, GHC.Base.MonadPlus g) => GHC.Base.MonadPlus (Product f g)	--; MonadPlus Product
instance forall (f :: * -> *) (g :: * -> *). (Monad f, Monad g) => Monad (Product f g)	--; Monad Product
instance forall (f :: * -> *) (g :: * -> *). (Control.Monad.Zip.MonadZip f, Control.Monad.Zip.MonadZip g) => Control.Monad.Zip.MonadZip (Product f g)	--; MonadZip Product
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Ord1 f, Data.Functor.Classes.Ord1 g) => Data.Functor.Classes.Ord1 (Product f g)	--; Ord1 Product
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Ord1 f, Data.Functor.Classes.Ord1 g, Ord a) => Ord (Product f g a)	--; Ord Product
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Read1 f, Data.Functor.Classes.Read1 g) => Data.Functor.Classes.Read1 (Product f g)	--; Read1 Product
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Read1 f, Data.Functor.Classes.Read1 g, Read a) => Read (Product f g a)	--; Read Product
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Show1 f, Data.Functor.Classes.Show1 g) => Data.Functor.Classes.Show1 (Product f g)	--; Show1 Product
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Show1 f, Data.Functor.Classes.Show1 g, Show a) => Show (Product f g a)	--; Show Product
instance forall (f :: * -> *) (g :: * -> *). (Traversable f, Traversable g) => Traversable (Product f g)	--; Traversable Product
type instance forall k (f :: k -> *) (g :: k -> *) (a :: k). GHC.Generics.Rep (Product f g a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Product" "Data.Functor.Product" "base" 'GHC.Types.False) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Pair" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (f a))) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (g a)))))	--; Rep Product
type instance forall k (f :: k -> *) (g :: k -> *). GHC.Generics.Rep1 (Product f g) = GHC.Generics.D1 ('GHC.Generics.MetaData "Product" "Data.Functor.Product" "base" 'GHC.Types.False) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Pair" 'GHC.Generics.PrefixI 'GHC.Types.False) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 f)) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 g))))	--; Rep1 Product
