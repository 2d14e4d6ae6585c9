module Control.Monad.Trans.Except (
  catchE,
  except,
  liftCallCC,
  liftListen,
  liftPass,
  mapExcept,
  mapExceptT,
  runExcept,
  runExceptT,
  throwE,
  withExcept,
  withExceptT,
  Except,
  ExceptT (ExceptT),
  ) where
type Except e = (ExceptT e Data.Functor.Identity.Identity :: * -> *)	-- Except
type role ExceptT nominal representational nominal; newtype ExceptT e (m :: * -> *) a = ExceptT (m (Either e a))	-- ExceptT ExceptT
catchE :: forall (m :: * -> *) e a e'. Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
except :: forall (m :: * -> *) e a. Monad m => Either e a -> ExceptT e m a
liftCallCC :: forall (m :: * -> *) e a b. Control.Monad.Signatures.CallCC m (Either e a) (Either e b) -> Control.Monad.Signatures.CallCC (ExceptT e m) a b
liftListen :: forall (m :: * -> *) w e a. Monad m => Control.Monad.Signatures.Listen w m (Either e a) -> Control.Monad.Signatures.Listen w (ExceptT e m) a
liftPass :: forall (m :: * -> *) w e a. Monad m => Control.Monad.Signatures.Pass w m (Either e a) -> Control.Monad.Signatures.Pass w (ExceptT e m) a
mapExcept :: forall e a e' b. (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExceptT :: forall (m :: * -> *) e a (n :: * -> *) e' b. (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
runExcept :: forall e a. Except e a -> Either e a
runExceptT :: forall e (m :: * -> *) a. ExceptT e m a -> m (Either e a)
throwE :: forall (m :: * -> *) e a. Monad m => e -> ExceptT e m a
withExcept :: forall e e' a. (e -> e') -> Except e a -> Except e' a
withExceptT :: forall (m :: * -> *) e e' a. Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
instance forall (m :: * -> *) e. (Functor m, Monad m, Monoid e) => GHC.Base.Alternative (ExceptT e m)	--; Alternative ExceptT
instance forall (m :: * -> *) e. (Functor m, Monad m) => Applicative (ExceptT e m)	--; Applicative ExceptT
instance forall (m :: * -> *) e. Data.Functor.Contravariant.Contravariant m => Data.Functor.Contravariant.Contravariant (ExceptT e m)	--; Contravariant ExceptT
instance forall e (m :: * -> *). (Eq e, Data.Functor.Classes.Eq1 m) => Data.Functor.Classes.Eq1 (ExceptT e m)	--; Eq1 ExceptT
instance forall e (m :: * -> *) a. (Eq e, Data.Functor.Classes.Eq1 m, Eq a) => Eq (ExceptT e m a)	--; Eq ExceptT
instance forall (f :: * -> *) e. Foldable f => Foldable (ExceptT e f)	--; Foldable ExceptT
instance forall (m :: * -> *) e. Functor m => Functor (ExceptT e m)	--; Functor ExceptT
instance forall (m :: * -> *) e. Monad m => Monad (ExceptT e m)	--; Monad ExceptT
instance forall (m :: * -> *) e. MonadFail m => MonadFail (ExceptT e m)	--; MonadFail ExceptT
instance forall (m :: * -> *) e. Control.Monad.Fix.MonadFix m => Control.Monad.Fix.MonadFix (ExceptT e m)	--; MonadFix ExceptT
instance forall (m :: * -> *) e. Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (ExceptT e m)	--; MonadIO ExceptT
instance forall (m :: * -> *) e. (Monad m, Monoid e) => GHC.Base.MonadPlus (ExceptT e m)	--; MonadPlus ExceptT
instance forall e. Control.Monad.Trans.Class.MonadTrans (ExceptT e)	--; MonadTrans ExceptT
instance forall (m :: * -> *) e. Control.Monad.Zip.MonadZip m => Control.Monad.Zip.MonadZip (ExceptT e m)	--; MonadZip ExceptT
instance forall e (m :: * -> *). (Ord e, Data.Functor.Classes.Ord1 m) => Data.Functor.Classes.Ord1 (ExceptT e m)	--; Ord1 ExceptT
instance forall e (m :: * -> *) a. (Ord e, Data.Functor.Classes.Ord1 m, Ord a) => Ord (ExceptT e m a)	--; Ord ExceptT
instance forall e (m :: * -> *). (Read e, Data.Functor.Classes.Read1 m) => Data.Functor.Classes.Read1 (ExceptT e m)	--; Read1 ExceptT
instance forall e (m :: * -> *) a. (Read e, Data.Functor.Classes.Read1 m, Read a) => Read (ExceptT e m a)	--; Read ExceptT
instance forall e (m :: * -> *). (Show e, Data.Functor.Classes.Show1 m) => Data.Functor.Classes.Show1 (ExceptT e m)	--; Show1 ExceptT
instance forall e (m :: * -> *) a. (Show e, Data.Functor.Classes.Show1 m, Show a) => Show (ExceptT e m a)	--; Show ExceptT
instance forall (f :: * -> *) e. Traversable f => Traversable (ExceptT e f)	--; Traversable ExceptT
