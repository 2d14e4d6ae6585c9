module Control.Monad.Trans.Maybe (
  exceptToMaybeT,
  liftCallCC,
  liftCatch,
  liftListen,
  liftPass,
  mapMaybeT,
  maybeToExceptT,
  MaybeT (MaybeT, runMaybeT),
  ) where
type role MaybeT representational nominal; newtype MaybeT (m :: * -> *) a = MaybeT {runMaybeT :: m (Maybe a)}	-- MaybeT MaybeT runMaybeT
exceptToMaybeT :: forall (m :: * -> *) e a. Functor m => Control.Monad.Trans.Except.ExceptT e m a -> MaybeT m a
liftCallCC :: forall (m :: * -> *) a b. Control.Monad.Signatures.CallCC m (Maybe a) (Maybe b) -> Control.Monad.Signatures.CallCC (MaybeT m) a b
liftCatch :: forall e (m :: * -> *) a. Control.Monad.Signatures.Catch e m (Maybe a) -> Control.Monad.Signatures.Catch e (MaybeT m) a
liftListen :: forall (m :: * -> *) w a. Monad m => Control.Monad.Signatures.Listen w m (Maybe a) -> Control.Monad.Signatures.Listen w (MaybeT m) a
liftPass :: forall (m :: * -> *) w a. Monad m => Control.Monad.Signatures.Pass w m (Maybe a) -> Control.Monad.Signatures.Pass w (MaybeT m) a
mapMaybeT :: forall (m :: * -> *) a (n :: * -> *) b. (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
maybeToExceptT :: forall (m :: * -> *) e a. Functor m => e -> MaybeT m a -> Control.Monad.Trans.Except.ExceptT e m a
instance forall (m :: * -> *). (Functor m, Monad m) => GHC.Base.Alternative (MaybeT m)	--; Alternative MaybeT
instance forall (m :: * -> *). (Functor m, Monad m) => Applicative (MaybeT m)	--; Applicative MaybeT
instance forall (m :: * -> *). Data.Functor.Contravariant.Contravariant m => Data.Functor.Contravariant.Contravariant (MaybeT m)	--; Contravariant MaybeT
instance forall (m :: * -> *). Data.Functor.Classes.Eq1 m => Data.Functor.Classes.Eq1 (MaybeT m)	--; Eq1 MaybeT
instance forall (m :: * -> *) a. (Data.Functor.Classes.Eq1 m, Eq a) => Eq (MaybeT m a)	--; Eq MaybeT
instance forall (f :: * -> *). Foldable f => Foldable (MaybeT f)	--; Foldable MaybeT
instance forall (m :: * -> *). Functor m => Functor (MaybeT m)	--; Functor MaybeT
instance forall (m :: * -> *). Monad m => MonadFail (MaybeT m)	--; MonadFail MaybeT
instance forall (m :: * -> *). Control.Monad.Fix.MonadFix m => Control.Monad.Fix.MonadFix (MaybeT m)	--; MonadFix MaybeT
instance forall (m :: * -> *). Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (MaybeT m)	--; MonadIO MaybeT
instance forall (m :: * -> *). Monad m => Monad (MaybeT m)	--; Monad MaybeT
instance forall (m :: * -> *). Monad m => GHC.Base.MonadPlus (MaybeT m)	--; MonadPlus MaybeT
instance Control.Monad.Trans.Class.MonadTrans MaybeT	--; MonadTrans MaybeT
instance forall (m :: * -> *). Control.Monad.Zip.MonadZip m => Control.Monad.Zip.MonadZip (MaybeT m)	--; MonadZip MaybeT
instance forall (m :: * -> *). Data.Functor.Classes.Ord1 m => Data.Functor.Classes.Ord1 (MaybeT m)	--; Ord1 MaybeT
instance forall (m :: * -> *) a. (Data.Functor.Classes.Ord1 m, Ord a) => Ord (MaybeT m a)	--; Ord MaybeT
instance forall (m :: * -> *). Data.Functor.Classes.Read1 m => Data.Functor.Classes.Read1 (MaybeT m)	--; Read1 MaybeT
instance forall (m :: * -> *) a. (Data.Functor.Classes.Read1 m, Read a) => Read (MaybeT m a)	--; Read MaybeT
instance forall (m :: * -> *). Data.Functor.Classes.Show1 m => Data.Functor.Classes.Show1 (MaybeT m)	--; Show1 MaybeT
instance forall (m :: * -> *) a. (Data.Functor.Classes.Show1 m, Show a) => Show (MaybeT m a)	--; Show MaybeT
instance forall (f :: * -> *). Traversable f => Traversable (MaybeT f)	--; Traversable MaybeT
