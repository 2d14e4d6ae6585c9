module Data.Bitraversable (
  bifoldMapDefault,
  bifor,
  biforM,
  bimapAccumL,
  bimapAccumR,
  bimapDefault,
  bimapM,
  bisequence,
  bisequenceA,
  Bitraversable (bitraverse),
  ) where
class (Data.Bifunctor.Bifunctor t, Data.Bifoldable.Bifoldable t) => Bitraversable (t :: * -> * -> *) where {bitraverse :: forall (f :: * -> *) a c b d. Applicative f => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)}	-- Bitraversable bitraverse
bifoldMapDefault :: forall (t :: * -> * -> *) m a b. (Bitraversable t, Monoid m) => (a -> m) -> (b -> m) -> t a b -> m
bifor :: forall (t :: * -> * -> *) (f :: * -> *) a b c d. (Bitraversable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f (t c d)
biforM :: forall (t :: * -> * -> *) (f :: * -> *) a b c d. (Bitraversable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f (t c d)
bimapAccumL :: forall (t :: * -> * -> *) a b c d e. Bitraversable t => (a -> b -> (a, c)) -> (a -> d -> (a, e)) -> a -> t b d -> (a, t c e)
bimapAccumR :: forall (t :: * -> * -> *) a b c d e. Bitraversable t => (a -> b -> (a, c)) -> (a -> d -> (a, e)) -> a -> t b d -> (a, t c e)
bimapDefault :: forall (t :: * -> * -> *) a b c d. Bitraversable t => (a -> b) -> (c -> d) -> t a c -> t b d
bimapM :: forall (t :: * -> * -> *) (f :: * -> *) a c b d. (Bitraversable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
bisequence :: forall (t :: * -> * -> *) (f :: * -> *) a b. (Bitraversable t, Applicative f) => t (f a) (f b) -> f (t a b)
bisequenceA :: forall (t :: * -> * -> *) (f :: * -> *) a b. (Bitraversable t, Applicative f) => t (f a) (f b) -> f (t a b)
instance Bitraversable (,)	--; Bitraversable _
instance forall x. Bitraversable ((,,) x)	--; Bitraversable _
instance forall x y. Bitraversable ((,,,) x y)	--; Bitraversable (,,,)
instance forall x y z. Bitraversable ((,,,,) x y z)	--; Bitraversable (,,,,)
instance forall x y z w. Bitraversable ((,,,,,) x y z w)	--; Bitraversable (,,,,,)
instance forall x y z w v. Bitraversable ((,,,,,,) x y z w v)	--; Bitraversable (,,,,,,)
instance Bitraversable Data.Functor.Const.Const	--; Bitraversable Const
instance Bitraversable Either	--; Bitraversable Either
instance forall i. Bitraversable (GHC.Generics.K1 i)	--; Bitraversable K1
