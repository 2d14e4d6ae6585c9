module Control.Monad.Trans.Accum (
  accum,
  accumToStateT,
  add,
  evalAccum,
  evalAccumT,
  execAccum,
  execAccumT,
  liftCallCC,
  liftCallCC',
  liftCatch,
  liftListen,
  liftPass,
  look,
  looks,
  mapAccum,
  mapAccumT,
  readerToAccumT,
  runAccum,
  runAccumT,
  writerToAccumT,
  Accum,
  AccumT (AccumT),
  ) where
type Accum w = (AccumT w Data.Functor.Identity.Identity :: * -> *)	-- Accum
type role AccumT nominal representational nominal; newtype AccumT w (m :: * -> *) a = AccumT (w -> m (a, w))	-- AccumT AccumT
accum :: forall (m :: * -> *) w a. Monad m => (w -> (a, w)) -> AccumT w m a
accumToStateT :: forall (m :: * -> *) s a. (Functor m, Monoid s) => AccumT s m a -> Control.Monad.Trans.State.Lazy.StateT s m a
add :: forall (m :: * -> *) w. Monad m => w -> AccumT w m ()
evalAccum :: forall w a. Monoid w => Accum w a -> w -> a
evalAccumT :: forall (m :: * -> *) w a. (Monad m, Monoid w) => AccumT w m a -> w -> m a
execAccum :: forall w a. Accum w a -> w -> w
execAccumT :: forall (m :: * -> *) w a. Monad m => AccumT w m a -> w -> m w
liftCallCC :: forall (m :: * -> *) a w b. Control.Monad.Signatures.CallCC m (a, w) (b, w) -> Control.Monad.Signatures.CallCC (AccumT w m) a b
liftCallCC' :: forall (m :: * -> *) a w b. Control.Monad.Signatures.CallCC m (a, w) (b, w) -> Control.Monad.Signatures.CallCC (AccumT w m) a b
liftCatch :: forall e (m :: * -> *) a w. Control.Monad.Signatures.Catch e m (a, w) -> Control.Monad.Signatures.Catch e (AccumT w m) a
liftListen :: forall (m :: * -> *) w a s. Monad m => Control.Monad.Signatures.Listen w m (a, s) -> Control.Monad.Signatures.Listen w (AccumT s m) a
liftPass :: forall (m :: * -> *) w a s. Monad m => Control.Monad.Signatures.Pass w m (a, s) -> Control.Monad.Signatures.Pass w (AccumT s m) a
look :: forall w (m :: * -> *). (Monoid w, Monad m) => AccumT w m w
looks :: forall w (m :: * -> *) a. (Monoid w, Monad m) => (w -> a) -> AccumT w m a
mapAccum :: forall a w b. ((a, w) -> (b, w)) -> Accum w a -> Accum w b
mapAccumT :: forall (m :: * -> *) a w (n :: * -> *) b. (m (a, w) -> n (b, w)) -> AccumT w m a -> AccumT w n b
readerToAccumT :: forall (m :: * -> *) w a. (Functor m, Monoid w) => Control.Monad.Trans.Reader.ReaderT w m a -> AccumT w m a
runAccum :: forall w a. Accum w a -> w -> (a, w)
runAccumT :: forall w (m :: * -> *) a. AccumT w m a -> w -> m (a, w)
writerToAccumT :: forall w (m :: * -> *) a. Control.Monad.Trans.Writer.Lazy.WriterT w m a -> AccumT w m a
instance forall w (m :: * -> *). (Monoid w, Functor m, GHC.Base.MonadPlus m) => GHC.Base.Alternative (AccumT w m)	--; Alternative AccumT
instance forall w (m :: * -> *). (Monoid w, Functor m, Monad m) => Applicative (AccumT w m)	--; Applicative AccumT
instance forall (m :: * -> *) w. Functor m => Functor (AccumT w m)	--; Functor AccumT
instance forall w (m :: * -> *). (Monoid w, Functor m, Monad m) => Monad (AccumT w m)	--; Monad AccumT
instance forall w (m :: * -> *). (Monoid w, MonadFail m) => MonadFail (AccumT w m)	--; MonadFail AccumT
instance forall w (m :: * -> *). (Monoid w, Functor m, Control.Monad.Fix.MonadFix m) => Control.Monad.Fix.MonadFix (AccumT w m)	--; MonadFix AccumT
instance forall w (m :: * -> *). (Monoid w, Functor m, Control.Monad.IO.Class.MonadIO m) => Control.Monad.IO.Class.MonadIO (AccumT w m)	--; MonadIO AccumT
instance forall w (m :: * -> *). (Monoid w, Functor m, GHC.Base.MonadPlus m) => GHC.Base.MonadPlus (AccumT w m)	--; MonadPlus AccumT
instance forall w. Monoid w => Control.Monad.Trans.Class.MonadTrans (AccumT w)	--; MonadTrans AccumT
