-- Combinators on functions.
module Data.Function (const, fix, flip, id, on, ($), (&), (.)) where

import Prelude.Core

infixl 1 &
infixl 0 `on`

fix :: (a -> a) -> a
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
(&) :: a -> (a -> b) -> b
