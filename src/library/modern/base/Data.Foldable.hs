module Data.Foldable (
  all,
  and,
  any,
  asum,
  concat,
  concatMap,
  find,
  foldlM,
  foldrM,
  forM_,
  for_,
  mapM_,
  maximumBy,
  minimumBy,
  msum,
  notElem,
  or,
  sequenceA_,
  sequence_,
  traverse_,
  Foldable (elem, fold, foldMap, foldMap', foldl, foldl', foldl1, foldr, foldr', foldr1, length, maximum, minimum, null, product, sum, toList),
  ) where
class Foldable (t :: * -> *) where {fold :: forall m. Monoid m => t m -> m; foldMap :: forall m a. Monoid m => (a -> m) -> t a -> m; foldMap' :: forall m a. Monoid m => (a -> m) -> t a -> m; foldr :: forall a b. (a -> b -> b) -> b -> t a -> b; foldr' :: forall a b. (a -> b -> b) -> b -> t a -> b; foldl :: forall b a. (b -> a -> b) -> b -> t a -> b; foldl' :: forall b a. (b -> a -> b) -> b -> t a -> b; foldr1 :: forall a. (a -> a -> a) -> t a -> a; foldl1 :: forall a. (a -> a -> a) -> t a -> a; toList :: forall a. t a -> [a]; null :: forall a. t a -> Bool; length :: forall a. t a -> Int; elem :: forall a. Eq a => a -> t a -> Bool; maximum :: forall a. Ord a => t a -> a; minimum :: forall a. Ord a => t a -> a; sum :: forall a. Num a => t a -> a; product :: forall a. Num a => t a -> a}; infix 4 `elem`	-- Foldable fold foldMap foldMap' foldr foldr' foldl foldl' foldr1 foldl1 toList null length elem maximum minimum sum product
all :: forall (t :: * -> *) a. Foldable t => (a -> Bool) -> t a -> Bool
and :: forall (t :: * -> *). Foldable t => t Bool -> Bool
any :: forall (t :: * -> *) a. Foldable t => (a -> Bool) -> t a -> Bool
asum :: forall (t :: * -> *) (f :: * -> *) a. (Foldable t, GHC.Base.Alternative f) => t (f a) -> f a
concat :: forall (t :: * -> *) a. Foldable t => t [a] -> [a]
concatMap :: forall (t :: * -> *) a b. Foldable t => (a -> [b]) -> t a -> [b]
find :: forall (t :: * -> *) a. Foldable t => (a -> Bool) -> t a -> Maybe a
foldlM :: forall (t :: * -> *) (m :: * -> *) b a. (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldrM :: forall (t :: * -> *) (m :: * -> *) a b. (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
forM_ :: forall (t :: * -> *) (m :: * -> *) a b. (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
for_ :: forall (t :: * -> *) (f :: * -> *) a b. (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
mapM_ :: forall (t :: * -> *) (m :: * -> *) a b. (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
maximumBy :: forall (t :: * -> *) a. Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy :: forall (t :: * -> *) a. Foldable t => (a -> a -> Ordering) -> t a -> a
msum :: forall (t :: * -> *) (m :: * -> *) a. (Foldable t, GHC.Base.MonadPlus m) => t (m a) -> m a
notElem :: forall (t :: * -> *) a. (Foldable t, Eq a) => a -> t a -> Bool; infix 4 `notElem`
or :: forall (t :: * -> *). Foldable t => t Bool -> Bool
sequenceA_ :: forall (t :: * -> *) (f :: * -> *) a. (Foldable t, Applicative f) => t (f a) -> f ()
sequence_ :: forall (t :: * -> *) (m :: * -> *) a. (Foldable t, Monad m) => t (m a) -> m ()
traverse_ :: forall (t :: * -> *) (f :: * -> *) a b. (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
instance forall a. Foldable ((,) a)	--; Foldable _
instance forall (f :: * -> *) (g :: * -> *). (Foldable f, Foldable g) => Foldable ((GHC.Generics.:*:) f g)	--; Foldable :*:
instance forall (f :: * -> *) (g :: * -> *). (Foldable f, Foldable g) => Foldable ((GHC.Generics.:+:) f g)	--; Foldable :+:
instance forall (f :: * -> *) (g :: * -> *). (Foldable f, Foldable g) => Foldable ((GHC.Generics.:.:) f g)	--; Foldable :.:
instance forall (f :: * -> *). Foldable f => Foldable (Data.Semigroup.Internal.Alt f)	--; Foldable Alt
instance forall (f :: * -> *). Foldable f => Foldable (Data.Monoid.Ap f)	--; Foldable Ap
instance forall i. Foldable (GHC.Arr.Array i)	--; Foldable Array
instance Foldable Data.Ord.Down	--; Foldable Down
instance Foldable Data.Semigroup.Internal.Dual	--; Foldable Dual
instance forall a. Foldable (Either a)	--; Foldable Either
instance Foldable Data.Monoid.First	--; Foldable First
instance forall i c. Foldable (GHC.Generics.K1 i c)	--; Foldable K1
instance Foldable Data.Monoid.Last	--; Foldable Last
instance forall (f :: * -> *) i (c :: GHC.Generics.Meta). Foldable f => Foldable (GHC.Generics.M1 i c f)	--; Foldable M1
instance Foldable Maybe	--; Foldable Maybe
instance Foldable GHC.Base.NonEmpty	--; Foldable NonEmpty
instance Foldable GHC.Generics.Par1	--; Foldable Par1
instance Foldable Data.Semigroup.Internal.Product	--; Foldable Product
instance Foldable Data.Proxy.Proxy	--; Foldable Proxy
instance forall (f :: * -> *). Foldable f => Foldable (GHC.Generics.Rec1 f)	--; Foldable Rec1
instance Foldable GHC.Tuple.Solo	--; Foldable Solo
instance Foldable Data.Semigroup.Internal.Sum	--; Foldable Sum
instance Foldable GHC.Generics.U1	--; Foldable U1
instance Foldable GHC.Generics.UWord	--; Foldable _
instance Foldable GHC.Generics.UInt	--; Foldable _
instance Foldable GHC.Generics.UFloat	--; Foldable _
instance Foldable GHC.Generics.UDouble	--; Foldable _
instance Foldable GHC.Generics.UChar	--; Foldable _
instance Foldable GHC.Generics.UAddr	--; Foldable _
instance Foldable GHC.Generics.V1	--; Foldable V1
instance Foldable []	--; Foldable _
