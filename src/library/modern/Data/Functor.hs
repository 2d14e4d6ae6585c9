-- Mapping over a functor.
module Data.Functor (Functor(..), void, ($>), (<$>), (<&>)) where

import Prelude.Core

infixl 4 $>
infixl 1 <&>

void :: Functor f => f a -> f ()
($>) :: Functor f => f a -> b -> f b
(<&>) :: Functor f => f a -> (a -> b) -> f b
