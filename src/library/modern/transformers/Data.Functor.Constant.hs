module Data.Functor.Constant (
  Constant (Constant, getConstant),
  ) where
type Constant :: forall {k}. * -> k -> *; type role Constant representational phantom; newtype Constant a (b :: k) = Constant {getConstant :: a}	-- Constant Constant getConstant
instance forall a. Monoid a => Applicative (Constant a)	--; Applicative Constant
instance Data.Bifoldable.Bifoldable Constant	--; Bifoldable Constant
instance Data.Bifunctor.Bifunctor Constant	--; Bifunctor Constant
instance Data.Bitraversable.Bitraversable Constant	--; Bitraversable Constant
instance forall a. Data.Functor.Contravariant.Contravariant (Constant a)	--; Contravariant Constant
instance forall a. Eq a => Data.Functor.Classes.Eq1 (Constant a)	--; Eq1 Constant
instance Data.Functor.Classes.Eq2 Constant	--; Eq2 Constant
instance forall a k (b :: k). Eq a => Eq (Constant a b)	--; Eq Constant
instance forall a. Foldable (Constant a)	--; Foldable Constant
instance forall a. Functor (Constant a)	--; Functor Constant
instance forall k a (b :: k). Monoid a => Monoid (Constant a b)	--; Monoid Constant
instance forall a. Ord a => Data.Functor.Classes.Ord1 (Constant a)	--; Ord1 Constant
instance Data.Functor.Classes.Ord2 Constant	--; Ord2 Constant
instance forall a k (b :: k). Ord a => Ord (Constant a b)	--; Ord Constant
instance forall a. Read a => Data.Functor.Classes.Read1 (Constant a)	--; Read1 Constant
instance Data.Functor.Classes.Read2 Constant	--; Read2 Constant
instance forall k a (b :: k). Read a => Read (Constant a b)	--; Read Constant
instance forall k a (b :: k). Semigroup a => Semigroup (Constant a b)	--; Semigroup Constant
instance forall a. Show a => Data.Functor.Classes.Show1 (Constant a)	--; Show1 Constant
instance Data.Functor.Classes.Show2 Constant	--; Show2 Constant
instance forall k a (b :: k). Show a => Show (Constant a b)	--; Show Constant
instance forall a. Traversable (Constant a)	--; Traversable Constant
