module Control.Monad.Trans.Select (
  mapSelect,
  mapSelectT,
  runSelect,
  runSelectT,
  select,
  selectToCont,
  selectToContT,
  Select,
  SelectT (SelectT),
  ) where
type Select r = (SelectT r Data.Functor.Identity.Identity :: * -> *)	-- Select
type role SelectT nominal representational nominal; newtype SelectT r (m :: * -> *) a = SelectT ((a -> m r) -> m a)	-- SelectT SelectT
mapSelect :: forall a r. (a -> a) -> Select r a -> Select r a
mapSelectT :: forall (m :: * -> *) a r. (m a -> m a) -> SelectT r m a -> SelectT r m a
runSelect :: forall r a. Select r a -> (a -> r) -> a
runSelectT :: forall r (m :: * -> *) a. SelectT r m a -> (a -> m r) -> m a
select :: forall a r. ((a -> r) -> a) -> Select r a
selectToCont :: forall (m :: * -> *) r a. Monad m => SelectT r m a -> Control.Monad.Trans.Cont.ContT r m a
selectToContT :: forall (m :: * -> *) r a. Monad m => SelectT r m a -> Control.Monad.Trans.Cont.ContT r m a
instance forall (m :: * -> *) r. (Functor m, GHC.Base.MonadPlus m) => GHC.Base.Alternative (SelectT r m)	--; Alternative SelectT
instance forall (m :: * -> *) r. (Functor m, Monad m) => Applicative (SelectT r m)	--; Applicative SelectT
instance forall (m :: * -> *) r. Functor m => Functor (SelectT r m)	--; Functor SelectT
instance forall (m :: * -> *) r. MonadFail m => MonadFail (SelectT r m)	--; MonadFail SelectT
instance forall (m :: * -> *) r. Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (SelectT r m)	--; MonadIO SelectT
instance forall (m :: * -> *) r. GHC.Base.MonadPlus m => GHC.Base.MonadPlus (SelectT r m)	--; MonadPlus SelectT
instance forall (m :: * -> *) r. Monad m => Monad (SelectT r m)	--; Monad SelectT
instance forall r. Control.Monad.Trans.Class.MonadTrans (SelectT r)	--; MonadTrans SelectT
