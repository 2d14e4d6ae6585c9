-- The transformers and classes of mtl, together because each class lifts through them all.
module Control.Monad.Trans.Core
  ( ExceptT(..), IdentityT(..), MonadError(..), MonadReader(..), MonadState(..), MonadTrans(..),
    MonadWriter(..), ReaderT(..), StateT(..), WriterT(..)
  ) where

import Prelude.Core
import Control.Monad.Core (Alternative, MonadPlus)
import Control.Monad.Fix (MonadFix)
import Control.Monad.IO.Class (MonadIO)
import Data.Functor.Classes (Eq1, Ord1, Read1, Show1)

-- Types

newtype ExceptT e m a = ExceptT (m (Either e a))
newtype IdentityT f a = IdentityT { runIdentityT :: f a }
newtype ReaderT r m a = ReaderT { runReaderT :: r -> m a }
newtype StateT s m a = StateT { runStateT :: s -> m (a, s) }
newtype WriterT w m a = WriterT { runWriterT :: m (a, w) }

-- Classes

class MonadTrans t where
  lift :: Monad m => m a -> t m a

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a

-- Instances

instance MonadError e (Either e)
instance MonadError IOException IO
instance MonadError () Maybe

instance MonadReader r ((->) r)

instance Monoid w => MonadWriter w ((,) w)

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a)
instance (Ord e, Ord1 m, Ord a) => Ord (ExceptT e m a)
instance (Show e, Show1 m, Show a) => Show (ExceptT e m a)
instance (Read e, Read1 m, Read a) => Read (ExceptT e m a)
instance Functor m => Functor (ExceptT e m)
instance (Functor m, Monad m) => Applicative (ExceptT e m)
instance (Functor m, Monad m, Monoid e) => Alternative (ExceptT e m)
instance Monad m => Monad (ExceptT e m)
instance MonadFail m => MonadFail (ExceptT e m)
instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)
instance MonadFix m => MonadFix (ExceptT e m)
instance MonadIO m => MonadIO (ExceptT e m)
instance Foldable f => Foldable (ExceptT e f)
instance Traversable f => Traversable (ExceptT e f)
instance (Eq e, Eq1 m) => Eq1 (ExceptT e m)
instance (Ord e, Ord1 m) => Ord1 (ExceptT e m)
instance (Show e, Show1 m) => Show1 (ExceptT e m)
instance (Read e, Read1 m) => Read1 (ExceptT e m)
instance MonadTrans (ExceptT e)
instance Monad m => MonadError e (ExceptT e m)
instance MonadReader r m => MonadReader r (ExceptT e m)
instance MonadState s m => MonadState s (ExceptT e m)
instance MonadWriter w m => MonadWriter w (ExceptT e m)

instance (Eq1 f, Eq a) => Eq (IdentityT f a)
instance (Ord1 f, Ord a) => Ord (IdentityT f a)
instance (Show1 f, Show a) => Show (IdentityT f a)
instance (Read1 f, Read a) => Read (IdentityT f a)
instance Functor m => Functor (IdentityT m)
instance Applicative m => Applicative (IdentityT m)
instance Alternative m => Alternative (IdentityT m)
instance Monad m => Monad (IdentityT m)
instance MonadFail m => MonadFail (IdentityT m)
instance MonadPlus m => MonadPlus (IdentityT m)
instance MonadFix m => MonadFix (IdentityT m)
instance MonadIO m => MonadIO (IdentityT m)
instance Foldable f => Foldable (IdentityT f)
instance Traversable f => Traversable (IdentityT f)
instance Eq1 f => Eq1 (IdentityT f)
instance Ord1 f => Ord1 (IdentityT f)
instance Show1 f => Show1 (IdentityT f)
instance Read1 f => Read1 (IdentityT f)
instance MonadTrans IdentityT
instance MonadError e m => MonadError e (IdentityT m)
instance MonadReader r m => MonadReader r (IdentityT m)
instance MonadState s m => MonadState s (IdentityT m)
instance MonadWriter w m => MonadWriter w (IdentityT m)

instance Functor m => Functor (ReaderT r m)
instance Applicative m => Applicative (ReaderT r m)
instance Alternative m => Alternative (ReaderT r m)
instance Monad m => Monad (ReaderT r m)
instance MonadFail m => MonadFail (ReaderT r m)
instance MonadPlus m => MonadPlus (ReaderT r m)
instance MonadFix m => MonadFix (ReaderT r m)
instance MonadIO m => MonadIO (ReaderT r m)
instance MonadTrans (ReaderT r)
instance MonadError e m => MonadError e (ReaderT r m)
instance Monad m => MonadReader r (ReaderT r m)
instance MonadState s m => MonadState s (ReaderT r m)
instance MonadWriter w m => MonadWriter w (ReaderT r m)

instance Functor m => Functor (StateT s m)
instance (Functor m, Monad m) => Applicative (StateT s m)
instance (Functor m, MonadPlus m) => Alternative (StateT s m)
instance Monad m => Monad (StateT s m)
instance MonadFail m => MonadFail (StateT s m)
instance MonadPlus m => MonadPlus (StateT s m)
instance MonadFix m => MonadFix (StateT s m)
instance MonadIO m => MonadIO (StateT s m)
instance MonadTrans (StateT s)
instance MonadError e m => MonadError e (StateT s m)
instance MonadReader r m => MonadReader r (StateT s m)
instance Monad m => MonadState s (StateT s m)
instance MonadWriter w m => MonadWriter w (StateT s m)

instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a)
instance (Ord w, Ord1 m, Ord a) => Ord (WriterT w m a)
instance (Show w, Show1 m, Show a) => Show (WriterT w m a)
instance (Read w, Read1 m, Read a) => Read (WriterT w m a)
instance Functor m => Functor (WriterT w m)
instance (Monoid w, Applicative m) => Applicative (WriterT w m)
instance (Monoid w, Alternative m) => Alternative (WriterT w m)
instance (Monoid w, Monad m) => Monad (WriterT w m)
instance (Monoid w, MonadFail m) => MonadFail (WriterT w m)
instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)
instance (Monoid w, MonadFix m) => MonadFix (WriterT w m)
instance (Monoid w, MonadIO m) => MonadIO (WriterT w m)
instance Foldable f => Foldable (WriterT w f)
instance Traversable f => Traversable (WriterT w f)
instance (Eq w, Eq1 m) => Eq1 (WriterT w m)
instance (Ord w, Ord1 m) => Ord1 (WriterT w m)
instance (Show w, Show1 m) => Show1 (WriterT w m)
instance (Read w, Read1 m) => Read1 (WriterT w m)
instance Monoid w => MonadTrans (WriterT w)
instance (Monoid w, MonadError e m) => MonadError e (WriterT w m)
instance (Monoid w, MonadReader r m) => MonadReader r (WriterT w m)
instance (Monoid w, MonadState s m) => MonadState s (WriterT w m)
instance (Monoid w, Monad m) => MonadWriter w (WriterT w m)
