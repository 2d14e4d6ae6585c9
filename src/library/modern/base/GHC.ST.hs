module GHC.ST (
  liftST,
  runST,
  unsafeDupableInterleaveST,
  unsafeInterleaveST,
  ST (ST),
  STRep,
  STret (STret),
  ) where
type role ST nominal representational; newtype ST s a = ST (STRep s a)	-- ST ST
type STRep s a = GHC.Prim.State# s -> (# GHC.Prim.State# s, a #)	-- STRep
type role STret nominal representational; data STret s a = STret (GHC.Prim.State# s) a	-- STret STret
liftST :: forall s a. ST s a -> GHC.Prim.State# s -> STret s a
runST :: forall a. (forall s. ST s a) -> a
unsafeDupableInterleaveST :: forall s a. ST s a -> ST s a
unsafeInterleaveST :: forall s a. ST s a -> ST s a
instance forall s. Applicative (ST s)	--; Applicative ST
instance forall s. Functor (ST s)	--; Functor ST
instance forall s. MonadFail (ST s)	--; MonadFail ST
instance forall s. Monad (ST s)	--; Monad ST
instance forall a s. Monoid a => Monoid (ST s a)	--; Monoid ST
instance forall a s. Semigroup a => Semigroup (ST s a)	--; Semigroup ST
instance forall s a. Show (ST s a)	--; Show ST
