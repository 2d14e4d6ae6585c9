-- Functors of two arguments.
module Data.Bifunctor (Bifunctor(..)) where

import Prelude.Core

class Bifunctor p where
  bimap :: (a -> b) -> (c -> d) -> p a c -> p b d
  first :: (a -> b) -> p a c -> p b c
  second :: (b -> c) -> p a b -> p a c

instance Bifunctor Either
instance Bifunctor (,)
instance Bifunctor ((,,) x1)
instance Bifunctor ((,,,) x1 x2)
instance Bifunctor ((,,,,) x1 x2 x3)
instance Bifunctor ((,,,,,) x1 x2 x3 x4)
instance Bifunctor ((,,,,,,) x1 x2 x3 x4 x5)
