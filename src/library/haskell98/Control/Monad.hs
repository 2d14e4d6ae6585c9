-- Monads with choice, and functions over any monad.
module Control.Monad
  ( MonadPlus(..),
    join, guard, when, unless, msum, forM, forM_, filterM, mapAndUnzipM, zipWithM, zipWithM_, foldM,
    foldM_, replicateM, replicateM_, ap, liftM, liftM2, liftM3, liftM4, liftM5,
    Functor(..), Monad(..),
    mapM, mapM_, sequence, sequence_, (=<<)
  ) where

import Prelude.Core

class Monad m => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a

instance MonadPlus []
instance MonadPlus Maybe

-- Control

join :: Monad m => m (m a) -> m a
guard :: MonadPlus m => Bool -> m ()
when, unless :: Monad m => Bool -> m () -> m ()

-- Lists

msum :: MonadPlus m => [m a] -> m a
forM :: Monad m => [a] -> (a -> m b) -> m [b]
forM_ :: Monad m => [a] -> (a -> m b) -> m ()
filterM :: Monad m => (a -> m Bool) -> [a] -> m [a]
mapAndUnzipM :: Monad m => (a -> m (b, c)) -> [a] -> m ([b], [c])
zipWithM :: Monad m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM_ :: Monad m => (a -> b -> m c) -> [a] -> [b] -> m ()
foldM :: Monad m => (a -> b -> m a) -> a -> [b] -> m a
foldM_ :: Monad m => (a -> b -> m a) -> a -> [b] -> m ()
replicateM :: Monad m => Int -> m a -> m [a]
replicateM_ :: Monad m => Int -> m a -> m ()

-- Lifting

ap :: Monad m => m (a -> b) -> m a -> m b
liftM :: Monad m => (a -> b) -> m a -> m b
liftM2 :: Monad m => (a -> b -> c) -> m a -> m b -> m c
liftM3 :: Monad m => (a -> b -> c -> d) -> m a -> m b -> m c -> m d
liftM4 :: Monad m => (a -> b -> c -> d -> e) -> m a -> m b -> m c -> m d -> m e
liftM5 :: Monad m => (a -> b -> c -> d -> e -> f) -> m a -> m b -> m c -> m d -> m e -> m f
