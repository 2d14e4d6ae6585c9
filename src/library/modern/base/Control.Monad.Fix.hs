module Control.Monad.Fix (
  Data.Function.fix,
  MonadFix (mfix),
  ) where
class Monad m => MonadFix (m :: * -> *) where {mfix :: forall a. (a -> m a) -> m a}	-- MonadFix mfix
instance forall (f :: * -> *) (g :: * -> *). (MonadFix f, MonadFix g) => MonadFix ((GHC.Generics.:*:) f g)	--; MonadFix :*:
instance forall (f :: * -> *). MonadFix f => MonadFix (Data.Semigroup.Internal.Alt f)	--; MonadFix Alt
instance forall (f :: * -> *). MonadFix f => MonadFix (Data.Monoid.Ap f)	--; MonadFix Ap
instance MonadFix Data.Ord.Down	--; MonadFix Down
instance MonadFix Data.Semigroup.Internal.Dual	--; MonadFix Dual
instance forall e. MonadFix (Either e)	--; MonadFix Either
instance forall r. MonadFix ((->) r)	--; MonadFix _
instance MonadFix Data.Monoid.First	--; MonadFix First
instance MonadFix IO	--; MonadFix IO
instance MonadFix Data.Monoid.Last	--; MonadFix Last
instance forall (f :: * -> *) i (c :: GHC.Generics.Meta). MonadFix f => MonadFix (GHC.Generics.M1 i c f)	--; MonadFix M1
instance MonadFix Maybe	--; MonadFix Maybe
instance MonadFix GHC.Base.NonEmpty	--; MonadFix NonEmpty
instance MonadFix GHC.Generics.Par1	--; MonadFix Par1
instance MonadFix Data.Semigroup.Internal.Product	--; MonadFix Product
instance forall (f :: * -> *). MonadFix f => MonadFix (GHC.Generics.Rec1 f)	--; MonadFix Rec1
instance forall s. MonadFix (GHC.ST.ST s)	--; MonadFix ST
instance MonadFix GHC.Tuple.Solo	--; MonadFix Solo
instance MonadFix Data.Semigroup.Internal.Sum	--; MonadFix Sum
instance MonadFix []	--; MonadFix _
