module Data.Traversable (
  fmapDefault,
  foldMapDefault,
  for,
  forM,
  mapAccumL,
  mapAccumR,
  Traversable (mapM, sequence, sequenceA, traverse),
  ) where
class (Functor t, Foldable t) => Traversable (t :: * -> *) where {traverse :: forall (f :: * -> *) a b. Applicative f => (a -> f b) -> t a -> f (t b); sequenceA :: forall (f :: * -> *) a. Applicative f => t (f a) -> f (t a); mapM :: forall (m :: * -> *) a b. Monad m => (a -> m b) -> t a -> m (t b); sequence :: forall (m :: * -> *) a. Monad m => t (m a) -> m (t a)}	-- Traversable traverse sequenceA mapM sequence
fmapDefault :: forall (t :: * -> *) a b. Traversable t => (a -> b) -> t a -> t b
foldMapDefault :: forall (t :: * -> *) m a. (Traversable t, Monoid m) => (a -> m) -> t a -> m
for :: forall (t :: * -> *) (f :: * -> *) a b. (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
forM :: forall (t :: * -> *) (m :: * -> *) a b. (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
mapAccumL :: forall (t :: * -> *) s a b. Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR :: forall (t :: * -> *) s a b. Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
instance forall a. Traversable ((,) a)	--; Traversable _
instance forall (f :: * -> *) (g :: * -> *). (Traversable f, Traversable g) => Traversable ((GHC.Generics.:*:) f g)	--; Traversable :*:
instance forall (f :: * -> *) (g :: * -> *). (Traversable f, Traversable g) => Traversable ((GHC.Generics.:+:) f g)	--; Traversable :+:
instance forall (f :: * -> *) (g :: * -> *). (Traversable f, Traversable g) => Traversable ((GHC.Generics.:.:) f g)	--; Traversable :.:
instance forall (f :: * -> *). Traversable f => Traversable (Data.Semigroup.Internal.Alt f)	--; Traversable Alt
instance forall (f :: * -> *). Traversable f => Traversable (Data.Monoid.Ap f)	--; Traversable Ap
instance forall i. GHC.Ix.Ix i => Traversable (GHC.Arr.Array i)	--; Traversable Array
instance forall m. Traversable (Data.Functor.Const.Const m)	--; Traversable Const
instance Traversable Data.Ord.Down	--; Traversable Down
instance Traversable Data.Semigroup.Internal.Dual	--; Traversable Dual
instance forall a. Traversable (Either a)	--; Traversable Either
instance Traversable Data.Monoid.First	--; Traversable First
instance Traversable Data.Functor.Identity.Identity	--; Traversable Identity
instance forall i c. Traversable (GHC.Generics.K1 i c)	--; Traversable K1
instance Traversable Data.Monoid.Last	--; Traversable Last
instance forall (f :: * -> *) i (c :: GHC.Generics.Meta). Traversable f => Traversable (GHC.Generics.M1 i c f)	--; Traversable M1
instance Traversable Maybe	--; Traversable Maybe
instance Traversable GHC.Base.NonEmpty	--; Traversable NonEmpty
instance Traversable GHC.Generics.Par1	--; Traversable Par1
instance Traversable Data.Semigroup.Internal.Product	--; Traversable Product
instance Traversable Data.Proxy.Proxy	--; Traversable Proxy
instance forall (f :: * -> *). Traversable f => Traversable (GHC.Generics.Rec1 f)	--; Traversable Rec1
instance Traversable GHC.Tuple.Solo	--; Traversable Solo
instance Traversable Data.Semigroup.Internal.Sum	--; Traversable Sum
instance Traversable GHC.Generics.U1	--; Traversable U1
instance Traversable GHC.Generics.UWord	--; Traversable _
instance Traversable GHC.Generics.UInt	--; Traversable _
instance Traversable GHC.Generics.UFloat	--; Traversable _
instance Traversable GHC.Generics.UDouble	--; Traversable _
instance Traversable GHC.Generics.UChar	--; Traversable _
instance Traversable GHC.Generics.UAddr	--; Traversable _
instance Traversable GHC.Generics.V1	--; Traversable V1
instance Traversable Control.Applicative.ZipList	--; Traversable ZipList
instance Traversable []	--; Traversable _
