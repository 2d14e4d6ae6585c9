-- The identity monad and its transformer.
module Control.Monad.Identity
  ( IdentityT(..),
    liftCallCC, liftCatch, mapIdentityT,
    module Control.Monad, module Control.Monad.Fix, module Data.Functor.Identity
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans.Core (IdentityT(..))
import Data.Functor.Identity

type CallCC m a b = ((a -> m b) -> m a) -> m a
type Catch e m a = m a -> (e -> m a) -> m a

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCatch :: Catch e m a -> Catch e (IdentityT m) a
mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
