-- Computations that accumulate output.
module Control.Monad.Writer
  ( MonadWriter(..), Writer, WriterT(..),
    censor, execWriter, execWriterT, listens, mapWriter, mapWriterT, runWriter,
    module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans, module Data.Monoid
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Core (MonadWriter(..), WriterT(..))
import Data.Functor.Identity (Identity)
import Data.Monoid

type Writer w = WriterT w Identity

censor :: MonadWriter w m => (w -> w) -> m a -> m a
execWriter :: Writer w a -> w
execWriterT :: Monad m => WriterT w m a -> m w
listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
runWriter :: Writer w a -> (a, w)
