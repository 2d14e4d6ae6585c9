-- A value that stands for a type.
module Data.Proxy (KProxy(..), Proxy(..), asProxyTypeOf) where

import Prelude.Core
import Control.Monad.Core (Alternative, MonadPlus)
import Data.Functor.Classes (Eq1, Ord1, Read1, Show1)
import Data.Ix (Ix)

-- Types

data KProxy t = KProxy
data Proxy t = Proxy

-- Values

asProxyTypeOf :: a -> proxy a -> a

-- Instances

instance Eq (Proxy s)
instance Ord (Proxy s)
instance Enum (Proxy s)
instance Bounded (Proxy t)
instance Ix (Proxy s)
instance Show (Proxy s)
instance Read (Proxy t)
instance Semigroup (Proxy s)
instance Monoid (Proxy s)
instance Functor Proxy
instance Applicative Proxy
instance Alternative Proxy
instance Monad Proxy
instance MonadPlus Proxy
instance Foldable Proxy
instance Traversable Proxy
instance Eq1 Proxy
instance Ord1 Proxy
instance Show1 Proxy
instance Read1 Proxy
