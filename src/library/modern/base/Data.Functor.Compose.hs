module Data.Functor.Compose (
  Compose (Compose, getCompose),
  ) where
infixr 9 `Compose`; type Compose :: forall {k} {k1}. (k -> *) -> (k1 -> k) -> k1 -> *; type role Compose representational nominal nominal; newtype Compose (f :: k -> *) (g :: k1 -> k) (a :: k1) = Compose {getCompose :: f (g a)}	-- Compose Compose getCompose
instance forall (f :: * -> *) (g :: * -> *). (GHC.Base.Alternative f, Applicative g) => GHC.Base.Alternative (Compose f g)	--; Alternative Compose
instance forall (f :: * -> *) (g :: * -> *). (Applicative f, Applicative g) => Applicative (Compose f g)	--; Applicative Compose
instance forall k1 (f :: k1 -> *) k2 (g :: k2 -> k1) (a :: k2). (Data.Typeable.Internal.Typeable a, Data.Typeable.Internal.Typeable f, Data.Typeable.Internal.Typeable g, Data.Typeable.Internal.Typeable k1, Data.Typeable.Internal.Typeable k2, Data.Data.Data (f (g a))) => Data.Data.Data (Compose f g a)	--; Data Compose
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Eq1 f, Data.Functor.Classes.Eq1 g) => Data.Functor.Classes.Eq1 (Compose f g)	--; Eq1 Compose
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Eq1 f, Data.Functor.Classes.Eq1 g, Eq a) => Eq (Compose f g a)	--; Eq Compose
instance forall (f :: * -> *) (g :: * -> *). (Foldable f, Foldable g) => Foldable (Compose f g)	--; Foldable Compose
instance forall (f :: * -> *) (g :: * -> *). (Functor f, Functor g) => Functor (Compose f g)	--; Functor Compose
instance forall (f :: * -> *) k (g :: k -> *). Functor f => GHC.Generics.Generic1 (Compose f g)	--; Generic1 Compose
instance forall k1 (f :: k1 -> *) k2 (g :: k2 -> k1) (a :: k2). GHC.Generics.Generic (Compose f g a)	--; Generic Compose
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Ord1 f, Data.Functor.Classes.Ord1 g) => Data.Functor.Classes.Ord1 (Compose f g)	--; Ord1 Compose
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Ord1 f, Data.Functor.Classes.Ord1 g, Ord a) => Ord (Compose f g a)	--; Ord Compose
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Read1 f, Data.Functor.Classes.Read1 g) => Data.Functor.Classes.Read1 (Compose f g)	--; Read1 Compose
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Read1 f, Data.Functor.Classes.Read1 g, Read a) => Read (Compose f g a)	--; Read Compose
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Show1 f, Data.Functor.Classes.Show1 g) => Data.Functor.Classes.Show1 (Compose f g)	--; Show1 Compose
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Show1 f, Data.Functor.Classes.Show1 g, Show a) => Show (Compose f g a)	--; Show Compose
instance forall k1 k2 (f :: k1 -> *) (g :: k2 -> k1). Data.Type.Equality.TestEquality f => Data.Type.Equality.TestEquality (Compose f g)	--; TestEquality Compose
instance forall (f :: * -> *) (g :: * -> *). (Traversable f, Traversable g) => Traversable (Compose f g)	--; Traversable Compose
type instance forall k1 (f :: k1 -> *) k2 (g :: k2 -> k1) (a :: k2). GHC.Generics.Rep (Compose f g a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Compose" "Data.Functor.Compose" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Compose" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getCompose") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (f (g a)))))	--; Rep Compose
type instance forall (f :: * -> *) k (g :: k -> *). GHC.Generics.Rep1 (Compose f g) = GHC.Generics.D1 ('GHC.Generics.MetaData "Compose" "Data.Functor.Compose" "base" 'GHC.Types.True) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Compose" 'GHC.Generics.PrefixI 'GHC.Types.True) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "getCompose") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) ((GHC.Generics.:.:) f (GHC.Generics.Rec1 g))))	--; Rep1 Compose
