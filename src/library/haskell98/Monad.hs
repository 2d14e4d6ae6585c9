-- The Report's part of Control.Monad.
module Monad
  ( MonadPlus(..), Functor(..), Monad(..),
    join, guard, when, unless, msum, filterM, mapAndUnzipM, zipWithM, zipWithM_, foldM, ap, liftM,
    liftM2, liftM3, liftM4, liftM5, mapM, mapM_, sequence, sequence_, (=<<)
  ) where

import Control.Monad
