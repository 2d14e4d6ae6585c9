module Control.Monad.Trans.List (
  liftCallCC,
  liftCatch,
  mapListT,
  ListT (ListT, runListT),
  ) where
type role ListT representational nominal; newtype ListT (m :: * -> *) a = ListT {runListT :: m [a]}	-- ListT ListT runListT
liftCallCC :: forall (m :: * -> *) a b. Control.Monad.Signatures.CallCC m [a] [b] -> Control.Monad.Signatures.CallCC (ListT m) a b
liftCatch :: forall e (m :: * -> *) a. Control.Monad.Signatures.Catch e m [a] -> Control.Monad.Signatures.Catch e (ListT m) a
mapListT :: forall (m :: * -> *) a (n :: * -> *) b. (m [a] -> n [b]) -> ListT m a -> ListT n b
instance forall (m :: * -> *). Applicative m => GHC.Base.Alternative (ListT m)	--; Alternative ListT
instance forall (m :: * -> *). Applicative m => Applicative (ListT m)	--; Applicative ListT
instance forall (m :: * -> *). Data.Functor.Contravariant.Contravariant m => Data.Functor.Contravariant.Contravariant (ListT m)	--; Contravariant ListT
instance forall (m :: * -> *). Data.Functor.Classes.Eq1 m => Data.Functor.Classes.Eq1 (ListT m)	--; Eq1 ListT
instance forall (m :: * -> *) a. (Data.Functor.Classes.Eq1 m, Eq a) => Eq (ListT m a)	--; Eq ListT
instance forall (f :: * -> *). Foldable f => Foldable (ListT f)	--; Foldable ListT
instance forall (m :: * -> *). Functor m => Functor (ListT m)	--; Functor ListT
instance forall (m :: * -> *). Monad m => MonadFail (ListT m)	--; MonadFail ListT
instance forall (m :: * -> *). Control.Monad.Fix.MonadFix m => Control.Monad.Fix.MonadFix (ListT m)	--; MonadFix ListT
instance forall (m :: * -> *). Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (ListT m)	--; MonadIO ListT
instance forall (m :: * -> *). Monad m => Monad (ListT m)	--; Monad ListT
instance forall (m :: * -> *). Monad m => GHC.Base.MonadPlus (ListT m)	--; MonadPlus ListT
instance Control.Monad.Trans.Class.MonadTrans ListT	--; MonadTrans ListT
instance forall (m :: * -> *). Control.Monad.Zip.MonadZip m => Control.Monad.Zip.MonadZip (ListT m)	--; MonadZip ListT
instance forall (m :: * -> *). Data.Functor.Classes.Ord1 m => Data.Functor.Classes.Ord1 (ListT m)	--; Ord1 ListT
instance forall (m :: * -> *) a. (Data.Functor.Classes.Ord1 m, Ord a) => Ord (ListT m a)	--; Ord ListT
instance forall (m :: * -> *). Data.Functor.Classes.Read1 m => Data.Functor.Classes.Read1 (ListT m)	--; Read1 ListT
instance forall (m :: * -> *) a. (Data.Functor.Classes.Read1 m, Read a) => Read (ListT m a)	--; Read ListT
instance forall (m :: * -> *). Data.Functor.Classes.Show1 m => Data.Functor.Classes.Show1 (ListT m)	--; Show1 ListT
instance forall (m :: * -> *) a. (Data.Functor.Classes.Show1 m, Show a) => Show (ListT m a)	--; Show ListT
instance forall (f :: * -> *). Traversable f => Traversable (ListT f)	--; Traversable ListT
