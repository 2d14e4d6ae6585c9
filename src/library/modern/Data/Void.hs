-- The type with no values.
module Data.Void (Void, absurd, vacuous) where

import Prelude.Core
import Data.Ix (Ix)

data Void

absurd :: Void -> a
vacuous :: Functor f => f Void -> f a

instance Eq Void
instance Ord Void
instance Ix Void
instance Show Void
instance Read Void
instance Semigroup Void
