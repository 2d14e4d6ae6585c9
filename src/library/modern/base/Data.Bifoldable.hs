module Data.Bifoldable (
  biList,
  biall,
  biand,
  biany,
  biasum,
  biconcat,
  biconcatMap,
  bielem,
  bifind,
  bifoldl',
  bifoldl1,
  bifoldlM,
  bifoldr',
  bifoldr1,
  bifoldrM,
  biforM_,
  bifor_,
  bilength,
  bimapM_,
  bimaximum,
  bimaximumBy,
  biminimum,
  biminimumBy,
  bimsum,
  binotElem,
  binull,
  bior,
  biproduct,
  bisequenceA_,
  bisequence_,
  bisum,
  bitraverse_,
  Bifoldable (bifold, bifoldMap, bifoldl, bifoldr),
  ) where
class Bifoldable (p :: * -> * -> *) where {bifold :: forall m. Monoid m => p m m -> m; bifoldMap :: forall m a b. Monoid m => (a -> m) -> (b -> m) -> p a b -> m; bifoldr :: forall a c b. (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c; bifoldl :: forall c a b. (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c}	-- Bifoldable bifold bifoldMap bifoldr bifoldl
biList :: forall (t :: * -> * -> *) a. Bifoldable t => t a a -> [a]
biall :: forall (t :: * -> * -> *) a b. Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biand :: forall (t :: * -> * -> *). Bifoldable t => t Bool Bool -> Bool
biany :: forall (t :: * -> * -> *) a b. Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biasum :: forall (t :: * -> * -> *) (f :: * -> *) a. (Bifoldable t, GHC.Base.Alternative f) => t (f a) (f a) -> f a
biconcat :: forall (t :: * -> * -> *) a. Bifoldable t => t [a] [a] -> [a]
biconcatMap :: forall (t :: * -> * -> *) a c b. Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
bielem :: forall (t :: * -> * -> *) a. (Bifoldable t, Eq a) => a -> t a a -> Bool
bifind :: forall (t :: * -> * -> *) a. Bifoldable t => (a -> Bool) -> t a a -> Maybe a
bifoldl' :: forall (t :: * -> * -> *) a b c. Bifoldable t => (a -> b -> a) -> (a -> c -> a) -> a -> t b c -> a
bifoldl1 :: forall (t :: * -> * -> *) a. Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldlM :: forall (t :: * -> * -> *) (m :: * -> *) a b c. (Bifoldable t, Monad m) => (a -> b -> m a) -> (a -> c -> m a) -> a -> t b c -> m a
bifoldr' :: forall (t :: * -> * -> *) a c b. Bifoldable t => (a -> c -> c) -> (b -> c -> c) -> c -> t a b -> c
bifoldr1 :: forall (t :: * -> * -> *) a. Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldrM :: forall (t :: * -> * -> *) (m :: * -> *) a c b. (Bifoldable t, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> t a b -> m c
biforM_ :: forall (t :: * -> * -> *) (f :: * -> *) a b c d. (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ :: forall (t :: * -> * -> *) (f :: * -> *) a b c d. (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bilength :: forall (t :: * -> * -> *) a b. Bifoldable t => t a b -> Int
bimapM_ :: forall (t :: * -> * -> *) (f :: * -> *) a c b d. (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bimaximum :: forall (t :: * -> * -> *) a. (Bifoldable t, Ord a) => t a a -> a
bimaximumBy :: forall (t :: * -> * -> *) a. Bifoldable t => (a -> a -> Ordering) -> t a a -> a
biminimum :: forall (t :: * -> * -> *) a. (Bifoldable t, Ord a) => t a a -> a
biminimumBy :: forall (t :: * -> * -> *) a. Bifoldable t => (a -> a -> Ordering) -> t a a -> a
bimsum :: forall (t :: * -> * -> *) (f :: * -> *) a. (Bifoldable t, GHC.Base.Alternative f) => t (f a) (f a) -> f a
binotElem :: forall (t :: * -> * -> *) a. (Bifoldable t, Eq a) => a -> t a a -> Bool
binull :: forall (t :: * -> * -> *) a b. Bifoldable t => t a b -> Bool
bior :: forall (t :: * -> * -> *). Bifoldable t => t Bool Bool -> Bool
biproduct :: forall (t :: * -> * -> *) a. (Bifoldable t, Num a) => t a a -> a
bisequenceA_ :: forall (t :: * -> * -> *) (f :: * -> *) a b. (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequence_ :: forall (t :: * -> * -> *) (f :: * -> *) a b. (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisum :: forall (t :: * -> * -> *) a. (Bifoldable t, Num a) => t a a -> a
bitraverse_ :: forall (t :: * -> * -> *) (f :: * -> *) a c b d. (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
instance Bifoldable (,)	--; Bifoldable _
instance forall x. Bifoldable ((,,) x)	--; Bifoldable _
instance forall x y. Bifoldable ((,,,) x y)	--; Bifoldable (,,,)
instance forall x y z. Bifoldable ((,,,,) x y z)	--; Bifoldable (,,,,)
instance forall x y z w. Bifoldable ((,,,,,) x y z w)	--; Bifoldable (,,,,,)
instance forall x y z w v. Bifoldable ((,,,,,,) x y z w v)	--; Bifoldable (,,,,,,)
instance Bifoldable Data.Functor.Const.Const	--; Bifoldable Const
instance Bifoldable Either	--; Bifoldable Either
instance forall i. Bifoldable (GHC.Generics.K1 i)	--; Bifoldable K1
