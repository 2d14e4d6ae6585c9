-- Structures that fold to a summary.
module Data.Foldable
  ( Foldable(..),
    all, and, any, asum, concat, concatMap, find, foldlM, foldrM, for_, forM_, mapM_, maximumBy,
    minimumBy, msum, notElem, or, sequence_, sequenceA_, traverse_
  ) where

import Prelude.Core
import Control.Monad.Core (Alternative, MonadPlus)

asum :: (Foldable t, Alternative f) => t (f a) -> f a
find :: Foldable t => (a -> Bool) -> t a -> Maybe a
foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
