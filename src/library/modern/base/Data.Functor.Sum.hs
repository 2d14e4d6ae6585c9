module Data.Functor.Sum (
  Sum (InL, InR),
  ) where
type Sum :: forall {k}. (k -> *) -> (k -> *) -> k -> *; type role Sum representational representational nominal; data Sum (f :: k -> *) (g :: k -> *) (a :: k) = InL (f a) | InR (g a)	-- Sum InL InR
instance forall k (f :: k -> *) (g :: k -> *) (a :: k). (Data.Typeable.Internal.Typeable a, Data.Typeable.Internal.Typeable f, Data.Typeable.Internal.Typeable g, Data.Typeable.Internal.Typeable k, Data.Data.Data (f a), Data.Data.Data (g a)) => Data.Data.Data (Sum f g a)	--; Data Sum
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Eq1 f, Data.Functor.Classes.Eq1 g) => Data.Functor.Classes.Eq1 (Sum f g)	--; Eq1 Sum
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Eq1 f, Data.Functor.Classes.Eq1 g, Eq a) => Eq (Sum f g a)	--; Eq Sum
instance forall (f :: * -> *) (g :: * -> *). (Foldable f, Foldable g) => Foldable (Sum f g)	--; Foldable Sum
instance forall (f :: * -> *) (g :: * -> *). (Functor f, Functor g) => Functor (Sum f g)	--; Functor Sum
instance forall k (f :: k -> *) (g :: k -> *). GHC.Generics.Generic1 (Sum f g)	--; Generic1 Sum
instance forall k (f :: k -> *) (g :: k -> *) (a :: k). GHC.Generics.Generic (Sum f g a)	--; Generic Sum
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Ord1 f, Data.Functor.Classes.Ord1 g) => Data.Functor.Classes.Ord1 (Sum f g)	--; Ord1 Sum
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Ord1 f, Data.Functor.Classes.Ord1 g, Ord a) => Ord (Sum f g a)	--; Ord Sum
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Read1 f, Data.Functor.Classes.Read1 g) => Data.Functor.Classes.Read1 (Sum f g)	--; Read1 Sum
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Read1 f, Data.Functor.Classes.Read1 g, Read a) => Read (Sum f g a)	--; Read Sum
instance forall (f :: * -> *) (g :: * -> *). (Data.Functor.Classes.Show1 f, Data.Functor.Classes.Show1 g) => Data.Functor.Classes.Show1 (Sum f g)	--; Show1 Sum
instance forall (f :: * -> *) (g :: * -> *) a. (Data.Functor.Classes.Show1 f, Data.Functor.Classes.Show1 g, Show a) => Show (Sum f g a)	--; Show Sum
instance forall (f :: * -> *) (g :: * -> *). (Traversable f, Traversable g) => Traversable (Sum f g)	--; Traversable Sum
type instance forall k (f :: k -> *) (g :: k -> *) (a :: k). GHC.Generics.Rep (Sum f g a) = GHC.Generics.D1 ('GHC.Generics.MetaData "Sum" "Data.Functor.Sum" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "InL" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (f a)))) (GHC.Generics.C1 ('GHC.Generics.MetaCons "InR" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 (g a)))))	--; Rep Sum
type instance forall k (f :: k -> *) (g :: k -> *). GHC.Generics.Rep1 (Sum f g) = GHC.Generics.D1 ('GHC.Generics.MetaData "Sum" "Data.Functor.Sum" "base" 'GHC.Types.False) ((GHC.Generics.:+:) (GHC.Generics.C1 ('GHC.Generics.MetaCons "InL" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 f))) (GHC.Generics.C1 ('GHC.Generics.MetaCons "InR" 'GHC.Generics.PrefixI 'GHC.Types.False) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Nothing @GHC.Types.Symbol) 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec1 g))))	--; Rep1 Sum
