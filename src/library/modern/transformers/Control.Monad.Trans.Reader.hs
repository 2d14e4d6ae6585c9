module Control.Monad.Trans.Reader (
  ask,
  asks,
  liftCallCC,
  liftCatch,
  local,
  mapReader,
  mapReaderT,
  reader,
  runReader,
  withReader,
  withReaderT,
  Reader,
  ReaderT (ReaderT, runReaderT),
  ) where
type Reader r = (ReaderT r Data.Functor.Identity.Identity :: * -> *)	-- Reader
type role ReaderT representational representational nominal; newtype ReaderT r (m :: * -> *) a = ReaderT {runReaderT :: r -> m a}	-- ReaderT ReaderT runReaderT
ask :: forall (m :: * -> *) r. Monad m => ReaderT r m r
asks :: forall (m :: * -> *) r a. Monad m => (r -> a) -> ReaderT r m a
liftCallCC :: forall (m :: * -> *) a b r. Control.Monad.Signatures.CallCC m a b -> Control.Monad.Signatures.CallCC (ReaderT r m) a b
liftCatch :: forall e (m :: * -> *) a r. Control.Monad.Signatures.Catch e m a -> Control.Monad.Signatures.Catch e (ReaderT r m) a
local :: forall r (m :: * -> *) a. (r -> r) -> ReaderT r m a -> ReaderT r m a
mapReader :: forall a b r. (a -> b) -> Reader r a -> Reader r b
mapReaderT :: forall (m :: * -> *) a (n :: * -> *) b r. (m a -> n b) -> ReaderT r m a -> ReaderT r n b
reader :: forall (m :: * -> *) r a. Monad m => (r -> a) -> ReaderT r m a
runReader :: forall r a. Reader r a -> r -> a
withReader :: forall r' r a. (r' -> r) -> Reader r a -> Reader r' a
withReaderT :: forall r' r (m :: * -> *) a. (r' -> r) -> ReaderT r m a -> ReaderT r' m a
instance forall (m :: * -> *) r. GHC.Base.Alternative m => GHC.Base.Alternative (ReaderT r m)	--; Alternative ReaderT
instance forall (m :: * -> *) r. Applicative m => Applicative (ReaderT r m)	--; Applicative ReaderT
instance forall (m :: * -> *) r. Data.Functor.Contravariant.Contravariant m => Data.Functor.Contravariant.Contravariant (ReaderT r m)	--; Contravariant ReaderT
instance forall (m :: * -> *) r. Functor m => Functor (ReaderT r m)	--; Functor ReaderT
instance forall (m :: * -> *) r. MonadFail m => MonadFail (ReaderT r m)	--; MonadFail ReaderT
instance forall (m :: * -> *) r. Control.Monad.Fix.MonadFix m => Control.Monad.Fix.MonadFix (ReaderT r m)	--; MonadFix ReaderT
instance forall (m :: * -> *) r. Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (ReaderT r m)	--; MonadIO ReaderT
instance forall (m :: * -> *) r. GHC.Base.MonadPlus m => GHC.Base.MonadPlus (ReaderT r m)	--; MonadPlus ReaderT
instance forall (m :: * -> *) r. Monad m => Monad (ReaderT r m)	--; Monad ReaderT
instance forall r. Control.Monad.Trans.Class.MonadTrans (ReaderT r)	--; MonadTrans ReaderT
instance forall (m :: * -> *) r. Control.Monad.Zip.MonadZip m => Control.Monad.Zip.MonadZip (ReaderT r m)	--; MonadZip ReaderT
