-- Computations that read an environment.
module Control.Monad.Reader
  ( MonadReader(..), Reader, ReaderT(..),
    asks, mapReader, mapReaderT, runReader, withReader, withReaderT,
    module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Core (MonadReader(..), ReaderT(..))
import Data.Functor.Identity (Identity)

type Reader r = ReaderT r Identity

asks :: MonadReader r m => (r -> a) -> m a
mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
runReader :: Reader r a -> r -> a
withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
