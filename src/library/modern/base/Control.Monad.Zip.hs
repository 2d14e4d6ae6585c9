module Control.Monad.Zip (
  MonadZip (munzip, mzip, mzipWith),
  ) where
class Monad m => MonadZip (m :: * -> *) where {mzip :: forall a b. m a -> m b -> m (a, b); mzipWith :: forall a b c. (a -> b -> c) -> m a -> m b -> m c; munzip :: forall a b. m (a, b) -> (m a, m b)}	-- MonadZip mzip mzipWith munzip
instance forall (f :: * -> *) (g :: * -> *). (MonadZip f, MonadZip g) => MonadZip ((GHC.Generics.:*:) f g)	--; MonadZip :*:
instance forall (f :: * -> *). MonadZip f => MonadZip (Data.Semigroup.Internal.Alt f)	--; MonadZip Alt
instance MonadZip Data.Ord.Down	--; MonadZip Down
instance MonadZip Data.Semigroup.Internal.Dual	--; MonadZip Dual
instance MonadZip Data.Monoid.First	--; MonadZip First
instance MonadZip Data.Functor.Identity.Identity	--; MonadZip Identity
instance MonadZip Data.Monoid.Last	--; MonadZip Last
instance forall (f :: * -> *) i (c :: GHC.Generics.Meta). MonadZip f => MonadZip (GHC.Generics.M1 i c f)	--; MonadZip M1
instance MonadZip Maybe	--; MonadZip Maybe
instance MonadZip GHC.Base.NonEmpty	--; MonadZip NonEmpty
instance MonadZip GHC.Generics.Par1	--; MonadZip Par1
instance MonadZip Data.Semigroup.Internal.Product	--; MonadZip Product
instance MonadZip Data.Proxy.Proxy	--; MonadZip Proxy
instance forall (f :: * -> *). MonadZip f => MonadZip (GHC.Generics.Rec1 f)	--; MonadZip Rec1
instance MonadZip GHC.Tuple.Solo	--; MonadZip Solo
instance MonadZip Data.Semigroup.Internal.Sum	--; MonadZip Sum
instance MonadZip GHC.Generics.U1	--; MonadZip U1
instance MonadZip []	--; MonadZip _
