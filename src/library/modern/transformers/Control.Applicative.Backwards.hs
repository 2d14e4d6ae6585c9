module Control.Applicative.Backwards (
  Backwards (Backwards, forwards),
  ) where
type Backwards :: forall {k}. (k -> *) -> k -> *; type role Backwards representational nominal; newtype Backwards (f :: k -> *) (a :: k) = Backwards {forwards :: f a}	-- Backwards Backwards forwards
instance forall (f :: * -> *). GHC.Base.Alternative f => GHC.Base.Alternative (Backwards f)	--; Alternative Backwards
instance forall (f :: * -> *). Applicative f => Applicative (Backwards f)	--; Applicative Backwards
instance forall (f :: * -> *). Data.Functor.Contravariant.Contravariant f => Data.Functor.Contravariant.Contravariant (Backwards f)	--; Contravariant Backwards
instance forall (f :: * -> *). Data.Functor.Classes.Eq1 f => Data.Functor.Classes.Eq1 (Backwards f)	--; Eq1 Backwards
instance forall (f :: * -> *) a. (Data.Functor.Classes.Eq1 f, Eq a) => Eq (Backwards f a)	--; Eq Backwards
instance forall (f :: * -> *). Foldable f => Foldable (Backwards f)	--; Foldable Backwards
instance forall (f :: * -> *). Functor f => Functor (Backwards f)	--; Functor Backwards
instance forall (f :: * -> *). Data.Functor.Classes.Ord1 f => Data.Functor.Classes.Ord1 (Backwards f)	--; Ord1 Backwards
instance forall (f :: * -> *) a. (Data.Functor.Classes.Ord1 f, Ord a) => Ord (Backwards f a)	--; Ord Backwards
instance forall (f :: * -> *). Data.Functor.Classes.Read1 f => Data.Functor.Classes.Read1 (Backwards f)	--; Read1 Backwards
instance forall (f :: * -> *) a. (Data.Functor.Classes.Read1 f, Read a) => Read (Backwards f a)	--; Read Backwards
instance forall (f :: * -> *). Data.Functor.Classes.Show1 f => Data.Functor.Classes.Show1 (Backwards f)	--; Show1 Backwards
instance forall (f :: * -> *) a. (Data.Functor.Classes.Show1 f, Show a) => Show (Backwards f a)	--; Show Backwards
instance forall (f :: * -> *). Traversable f => Traversable (Backwards f)	--; Traversable Backwards
