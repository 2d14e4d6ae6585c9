module Data.Proxy (
  asProxyTypeOf,
  KProxy (KProxy),
  Proxy (Proxy),
  ) where
type role KProxy phantom; data KProxy t = KProxy	-- KProxy KProxy
type Proxy :: forall {k}. k -> *; type role Proxy phantom; data Proxy (t :: k) = Proxy	-- Proxy Proxy
asProxyTypeOf :: forall a (proxy :: * -> *). a -> proxy a -> a
instance GHC.Base.Alternative Proxy	--; Alternative Proxy
instance Applicative Proxy	--; Applicative Proxy
instance forall k (t :: k). Bounded (Proxy t)	--; Bounded Proxy
instance forall k (s :: k). Enum (Proxy s)	--; Enum Proxy
instance forall k (s :: k). Eq (Proxy s)	--; Eq Proxy
instance Functor Proxy	--; Functor Proxy
instance forall k (s :: k). GHC.Ix.Ix (Proxy s)	--; Ix Proxy
instance GHC.Base.MonadPlus Proxy	--; MonadPlus Proxy
instance Monad Proxy	--; Monad Proxy
instance forall k (s :: k). Monoid (Proxy s)	--; Monoid Proxy
instance forall k (s :: k). Ord (Proxy s)	--; Ord Proxy
instance forall k (t :: k). Read (Proxy t)	--; Read Proxy
instance forall k (s :: k). Semigroup (Proxy s)	--; Semigroup Proxy
instance forall k (s :: k). Show (Proxy s)	--; Show Proxy
