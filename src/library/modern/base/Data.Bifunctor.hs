module Data.Bifunctor (
  Bifunctor (bimap, first, second),
  ) where
class Bifunctor (p :: * -> * -> *) where {bimap :: forall a b c d. (a -> b) -> (c -> d) -> p a c -> p b d; first :: forall a b c. (a -> b) -> p a c -> p b c; second :: forall b c a. (b -> c) -> p a b -> p a c}	-- Bifunctor bimap first second
instance Bifunctor (,)	--; Bifunctor _
instance forall x1. Bifunctor ((,,) x1)	--; Bifunctor _
instance forall x1 x2. Bifunctor ((,,,) x1 x2)	--; Bifunctor (,,,)
instance forall x1 x2 x3. Bifunctor ((,,,,) x1 x2 x3)	--; Bifunctor (,,,,)
instance forall x1 x2 x3 x4. Bifunctor ((,,,,,) x1 x2 x3 x4)	--; Bifunctor (,,,,,)
instance forall x1 x2 x3 x4 x5. Bifunctor ((,,,,,,) x1 x2 x3 x4 x5)	--; Bifunctor (,,,,,,)
instance Bifunctor Data.Functor.Const.Const	--; Bifunctor Const
instance Bifunctor Either	--; Bifunctor Either
instance forall i. Bifunctor (GHC.Generics.K1 i)	--; Bifunctor K1
