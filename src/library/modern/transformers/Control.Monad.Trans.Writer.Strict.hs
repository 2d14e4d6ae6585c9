module Control.Monad.Trans.Writer.Strict (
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
  tell,
  writer,
  Writer,
  WriterT (WriterT, runWriterT),
  ) where
type Writer w = (WriterT w Data.Functor.Identity.Identity :: * -> *)	-- Writer
type role WriterT nominal representational nominal; newtype WriterT w (m :: * -> *) a = WriterT {runWriterT :: m (a, w)}	-- WriterT WriterT runWriterT
censor :: forall (m :: * -> *) w a. Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
execWriter :: forall w a. Writer w a -> w
execWriterT :: forall (m :: * -> *) w a. Monad m => WriterT w m a -> m w
liftCallCC :: forall w (m :: * -> *) a b. Monoid w => Control.Monad.Signatures.CallCC m (a, w) (b, w) -> Control.Monad.Signatures.CallCC (WriterT w m) a b
liftCatch :: forall e (m :: * -> *) a w. Control.Monad.Signatures.Catch e m (a, w) -> Control.Monad.Signatures.Catch e (WriterT w m) a
listen :: forall (m :: * -> *) w a. Monad m => WriterT w m a -> WriterT w m (a, w)
listens :: forall (m :: * -> *) w b a. Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
mapWriter :: forall a w b w'. ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriterT :: forall (m :: * -> *) a w (n :: * -> *) b w'. (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
pass :: forall (m :: * -> *) w a. Monad m => WriterT w m (a, w -> w) -> WriterT w m a
runWriter :: forall w a. Writer w a -> (a, w)
tell :: forall (m :: * -> *) w. Monad m => w -> WriterT w m ()
writer :: forall (m :: * -> *) a w. Monad m => (a, w) -> WriterT w m a
instance forall w (m :: * -> *). (Monoid w, GHC.Base.Alternative m) => GHC.Base.Alternative (WriterT w m)	--; Alternative WriterT
instance forall w (m :: * -> *). (Monoid w, Applicative m) => Applicative (WriterT w m)	--; Applicative WriterT
instance forall (m :: * -> *) w. Data.Functor.Contravariant.Contravariant m => Data.Functor.Contravariant.Contravariant (WriterT w m)	--; Contravariant WriterT
instance forall w (m :: * -> *). (Eq w, Data.Functor.Classes.Eq1 m) => Data.Functor.Classes.Eq1 (WriterT w m)	--; Eq1 WriterT
instance forall w (m :: * -> *) a. (Eq w, Data.Functor.Classes.Eq1 m, Eq a) => Eq (WriterT w m a)	--; Eq WriterT
instance forall (f :: * -> *) w. Foldable f => Foldable (WriterT w f)	--; Foldable WriterT
instance forall (m :: * -> *) w. Functor m => Functor (WriterT w m)	--; Functor WriterT
instance forall w (m :: * -> *). (Monoid w, MonadFail m) => MonadFail (WriterT w m)	--; MonadFail WriterT
instance forall w (m :: * -> *). (Monoid w, Control.Monad.Fix.MonadFix m) => Control.Monad.Fix.MonadFix (WriterT w m)	--; MonadFix WriterT
instance forall w (m :: * -> *). (Monoid w, Control.Monad.IO.Class.MonadIO m) => Control.Monad.IO.Class.MonadIO (WriterT w m)	--; MonadIO WriterT
instance forall w (m :: * -> *). (Monoid w, GHC.Base.MonadPlus m) => GHC.Base.MonadPlus (WriterT w m)	--; MonadPlus WriterT
instance forall w. Monoid w => Control.Monad.Trans.Class.MonadTrans (WriterT w)	--; MonadTrans WriterT
instance forall w (m :: * -> *). (Monoid w, Monad m) => Monad (WriterT w m)	--; Monad WriterT
instance forall w (m :: * -> *). (Monoid w, Control.Monad.Zip.MonadZip m) => Control.Monad.Zip.MonadZip (WriterT w m)	--; MonadZip WriterT
instance forall w (m :: * -> *). (Ord w, Data.Functor.Classes.Ord1 m) => Data.Functor.Classes.Ord1 (WriterT w m)	--; Ord1 WriterT
instance forall w (m :: * -> *) a. (Ord w, Data.Functor.Classes.Ord1 m, Ord a) => Ord (WriterT w m a)	--; Ord WriterT
instance forall w (m :: * -> *). (Read w, Data.Functor.Classes.Read1 m) => Data.Functor.Classes.Read1 (WriterT w m)	--; Read1 WriterT
instance forall w (m :: * -> *) a. (Read w, Data.Functor.Classes.Read1 m, Read a) => Read (WriterT w m a)	--; Read WriterT
instance forall w (m :: * -> *). (Show w, Data.Functor.Classes.Show1 m) => Data.Functor.Classes.Show1 (WriterT w m)	--; Show1 WriterT
instance forall w (m :: * -> *) a. (Show w, Data.Functor.Classes.Show1 m, Show a) => Show (WriterT w m a)	--; Show WriterT
instance forall (f :: * -> *) w. Traversable f => Traversable (WriterT w f)	--; Traversable WriterT
