module Control.Monad (
  (<$!>),
  (<=<),
  (>=>),
  filterM,
  foldM,
  foldM_,
  forever,
  guard,
  mapAndUnzipM,
  mfilter,
  replicateM,
  replicateM_,
  unless,
  zipWithM,
  zipWithM_,
  Data.Foldable.forM_,
  Data.Foldable.mapM_,
  Data.Foldable.msum,
  Data.Foldable.sequence_,
  Data.Functor.void,
  Data.Traversable.forM,
  (GHC.Base.=<<),
  GHC.Base.ap,
  GHC.Base.join,
  GHC.Base.liftM,
  GHC.Base.liftM2,
  GHC.Base.liftM3,
  GHC.Base.liftM4,
  GHC.Base.liftM5,
  GHC.Base.when,
  Control.Monad.Fail.MonadFail (fail),
  {- only members -} Data.Traversable.Traversable (mapM, sequence),
  GHC.Base.Functor ((<$), fmap),
  GHC.Base.Monad ((>>), (>>=), return),
  GHC.Base.MonadPlus (mplus, mzero),
  ) where
(<$!>) :: forall (m :: * -> *) a b. Monad m => (a -> b) -> m a -> m b; infixl 4 <$!>
(<=<) :: forall (m :: * -> *) b c a. Monad m => (b -> m c) -> (a -> m b) -> a -> m c; infixr 1 <=<
(>=>) :: forall (m :: * -> *) a b c. Monad m => (a -> m b) -> (b -> m c) -> a -> m c; infixr 1 >=>
filterM :: forall (m :: * -> *) a. Applicative m => (a -> m Bool) -> [a] -> m [a]
foldM :: forall (t :: * -> *) (m :: * -> *) b a. (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM_ :: forall (t :: * -> *) (m :: * -> *) b a. (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
forever :: forall (f :: * -> *) a b. Applicative f => f a -> f b
guard :: forall (f :: * -> *). GHC.Base.Alternative f => Bool -> f ()
mapAndUnzipM :: forall (m :: * -> *) a b c. Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mfilter :: forall (m :: * -> *) a. GHC.Base.MonadPlus m => (a -> Bool) -> m a -> m a
replicateM :: forall (m :: * -> *) a. Applicative m => Int -> m a -> m [a]
replicateM_ :: forall (m :: * -> *) a. Applicative m => Int -> m a -> m ()
unless :: forall (f :: * -> *). Applicative f => Bool -> f () -> f ()
zipWithM :: forall (m :: * -> *) a b c. Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM_ :: forall (m :: * -> *) a b c. Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
