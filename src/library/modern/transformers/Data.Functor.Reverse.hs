module Data.Functor.Reverse (
  Reverse (Reverse, getReverse),
  ) where
type Reverse :: forall {k}. (k -> *) -> k -> *; type role Reverse representational nominal; newtype Reverse (f :: k -> *) (a :: k) = Reverse {getReverse :: f a}	-- Reverse Reverse getReverse
instance forall (f :: * -> *). GHC.Base.Alternative f => GHC.Base.Alternative (Reverse f)	--; Alternative Reverse
instance forall (f :: * -> *). Applicative f => Applicative (Reverse f)	--; Applicative Reverse
instance forall (f :: * -> *). Data.Functor.Contravariant.Contravariant f => Data.Functor.Contravariant.Contravariant (Reverse f)	--; Contravariant Reverse
instance forall (f :: * -> *). Data.Functor.Classes.Eq1 f => Data.Functor.Classes.Eq1 (Reverse f)	--; Eq1 Reverse
instance forall (f :: * -> *) a. (Data.Functor.Classes.Eq1 f, Eq a) => Eq (Reverse f a)	--; Eq Reverse
instance forall (f :: * -> *). Foldable f => Foldable (Reverse f)	--; Foldable Reverse
instance forall (f :: * -> *). Functor f => Functor (Reverse f)	--; Functor Reverse
instance forall (m :: * -> *). MonadFail m => MonadFail (Reverse m)	--; MonadFail Reverse
instance forall (m :: * -> *). GHC.Base.MonadPlus m => GHC.Base.MonadPlus (Reverse m)	--; MonadPlus Reverse
instance forall (m :: * -> *). Monad m => Monad (Reverse m)	--; Monad Reverse
instance forall (f :: * -> *). Data.Functor.Classes.Ord1 f => Data.Functor.Classes.Ord1 (Reverse f)	--; Ord1 Reverse
instance forall (f :: * -> *) a. (Data.Functor.Classes.Ord1 f, Ord a) => Ord (Reverse f a)	--; Ord Reverse
instance forall (f :: * -> *). Data.Functor.Classes.Read1 f => Data.Functor.Classes.Read1 (Reverse f)	--; Read1 Reverse
instance forall (f :: * -> *) a. (Data.Functor.Classes.Read1 f, Read a) => Read (Reverse f a)	--; Read Reverse
instance forall (f :: * -> *). Data.Functor.Classes.Show1 f => Data.Functor.Classes.Show1 (Reverse f)	--; Show1 Reverse
instance forall (f :: * -> *) a. (Data.Functor.Classes.Show1 f, Show a) => Show (Reverse f a)	--; Show Reverse
instance forall (f :: * -> *). Traversable f => Traversable (Reverse f)	--; Traversable Reverse
