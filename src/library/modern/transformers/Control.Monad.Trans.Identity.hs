module Control.Monad.Trans.Identity (
  liftCallCC,
  liftCatch,
  mapIdentityT,
  IdentityT (IdentityT, runIdentityT),
  ) where
type IdentityT :: forall {k}. (k -> *) -> k -> *; type role IdentityT representational nominal; newtype IdentityT (f :: k -> *) (a :: k) = IdentityT {runIdentityT :: f a}	-- IdentityT IdentityT runIdentityT
liftCallCC :: forall (m :: * -> *) a b. Control.Monad.Signatures.CallCC m a b -> Control.Monad.Signatures.CallCC (IdentityT m) a b
liftCatch :: forall {k} e (m :: k -> *) (a :: k). Control.Monad.Signatures.Catch e m a -> Control.Monad.Signatures.Catch e (IdentityT m) a
mapIdentityT :: forall {k1} {k2} (m :: k1 -> *) (a :: k1) (n :: k2 -> *) (b :: k2). (m a -> n b) -> IdentityT m a -> IdentityT n b
instance forall (m :: * -> *). GHC.Base.Alternative m => GHC.Base.Alternative (IdentityT m)	--; Alternative IdentityT
instance forall (m :: * -> *). Applicative m => Applicative (IdentityT m)	--; Applicative IdentityT
instance forall (f :: * -> *). Data.Functor.Contravariant.Contravariant f => Data.Functor.Contravariant.Contravariant (IdentityT f)	--; Contravariant IdentityT
instance forall (f :: * -> *). Data.Functor.Classes.Eq1 f => Data.Functor.Classes.Eq1 (IdentityT f)	--; Eq1 IdentityT
instance forall (f :: * -> *) a. (Data.Functor.Classes.Eq1 f, Eq a) => Eq (IdentityT f a)	--; Eq IdentityT
instance forall (f :: * -> *). Foldable f => Foldable (IdentityT f)	--; Foldable IdentityT
instance forall (m :: * -> *). Functor m => Functor (IdentityT m)	--; Functor IdentityT
instance forall (m :: * -> *). MonadFail m => MonadFail (IdentityT m)	--; MonadFail IdentityT
instance forall (m :: * -> *). Control.Monad.Fix.MonadFix m => Control.Monad.Fix.MonadFix (IdentityT m)	--; MonadFix IdentityT
instance forall (m :: * -> *). Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (IdentityT m)	--; MonadIO IdentityT
instance forall (m :: * -> *). Monad m => Monad (IdentityT m)	--; Monad IdentityT
instance forall (m :: * -> *). GHC.Base.MonadPlus m => GHC.Base.MonadPlus (IdentityT m)	--; MonadPlus IdentityT
instance Control.Monad.Trans.Class.MonadTrans IdentityT	--; MonadTrans IdentityT
instance forall (m :: * -> *). Control.Monad.Zip.MonadZip m => Control.Monad.Zip.MonadZip (IdentityT m)	--; MonadZip IdentityT
instance forall (f :: * -> *). Data.Functor.Classes.Ord1 f => Data.Functor.Classes.Ord1 (IdentityT f)	--; Ord1 IdentityT
instance forall (f :: * -> *) a. (Data.Functor.Classes.Ord1 f, Ord a) => Ord (IdentityT f a)	--; Ord IdentityT
instance forall (f :: * -> *). Data.Functor.Classes.Read1 f => Data.Functor.Classes.Read1 (IdentityT f)	--; Read1 IdentityT
instance forall (f :: * -> *) a. (Data.Functor.Classes.Read1 f, Read a) => Read (IdentityT f a)	--; Read IdentityT
instance forall (f :: * -> *). Data.Functor.Classes.Show1 f => Data.Functor.Classes.Show1 (IdentityT f)	--; Show1 IdentityT
instance forall (f :: * -> *) a. (Data.Functor.Classes.Show1 f, Show a) => Show (IdentityT f a)	--; Show IdentityT
instance forall (f :: * -> *). Traversable f => Traversable (IdentityT f)	--; Traversable IdentityT
