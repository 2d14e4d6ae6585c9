module Control.Monad.Trans.Writer.CPS (
  censor,
  execWriter,
  execWriterT,
  liftCallCC,
  liftCatch,
  listen,
  listens,
  mapWriter,
  mapWriterT,
  pass,
  runWriter,
  runWriterT,
  tell,
  writer,
  writerT,
  Writer,
  WriterT,
  ) where
type Writer w = (WriterT w Data.Functor.Identity.Identity :: * -> *)	-- Writer
type role WriterT nominal representational nominal; newtype WriterT w (m :: * -> *) a = WriterT {unWriterT :: w -> m (a, w)}	-- WriterT WriterT unWriterT
censor :: forall w (m :: * -> *) a. (Monoid w, Monad m) => (w -> w) -> WriterT w m a -> WriterT w m a
execWriter :: forall w a. Monoid w => Writer w a -> w
execWriterT :: forall (m :: * -> *) w a. (Monad m, Monoid w) => WriterT w m a -> m w
liftCallCC :: forall (m :: * -> *) a w b. Control.Monad.Signatures.CallCC m (a, w) (b, w) -> Control.Monad.Signatures.CallCC (WriterT w m) a b
liftCatch :: forall e (m :: * -> *) a w. Control.Monad.Signatures.Catch e m (a, w) -> Control.Monad.Signatures.Catch e (WriterT w m) a
listen :: forall w (m :: * -> *) a. (Monoid w, Monad m) => WriterT w m a -> WriterT w m (a, w)
listens :: forall w (m :: * -> *) b a. (Monoid w, Monad m) => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
mapWriter :: forall w w' a b. (Monoid w, Monoid w') => ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriterT :: forall (n :: * -> *) w w' (m :: * -> *) a b. (Monad n, Monoid w, Monoid w') => (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
pass :: forall w w' (m :: * -> *) a. (Monoid w, Monoid w', Monad m) => WriterT w m (a, w -> w') -> WriterT w' m a
runWriter :: forall w a. Monoid w => Writer w a -> (a, w)
runWriterT :: forall w (m :: * -> *) a. Monoid w => WriterT w m a -> m (a, w)
tell :: forall w (m :: * -> *). (Monoid w, Monad m) => w -> WriterT w m ()
writer :: forall w (m :: * -> *) a. (Monoid w, Monad m) => (a, w) -> WriterT w m a
writerT :: forall (m :: * -> *) w a. (Functor m, Monoid w) => m (a, w) -> WriterT w m a
instance forall (m :: * -> *) w. (Functor m, GHC.Base.MonadPlus m) => GHC.Base.Alternative (WriterT w m)	--; Alternative WriterT
instance forall (m :: * -> *) w. (Functor m, Monad m) => Applicative (WriterT w m)	--; Applicative WriterT
instance forall (m :: * -> *) w. Functor m => Functor (WriterT w m)	--; Functor WriterT
instance forall (m :: * -> *) w. MonadFail m => MonadFail (WriterT w m)	--; MonadFail WriterT
instance forall (m :: * -> *) w. Control.Monad.Fix.MonadFix m => Control.Monad.Fix.MonadFix (WriterT w m)	--; MonadFix WriterT
instance forall (m :: * -> *) w. Control.Monad.IO.Class.MonadIO m => Control.Monad.IO.Class.MonadIO (WriterT w m)	--; MonadIO WriterT
instance forall (m :: * -> *) w. (Functor m, GHC.Base.MonadPlus m) => GHC.Base.MonadPlus (WriterT w m)	--; MonadPlus WriterT
instance forall w. Control.Monad.Trans.Class.MonadTrans (WriterT w)	--; MonadTrans WriterT
instance forall (m :: * -> *) w. Monad m => Monad (WriterT w m)	--; Monad WriterT
