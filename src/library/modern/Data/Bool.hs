-- Booleans.
module Data.Bool (Bool(..), bool, not, otherwise, (&&), (||)) where

import Prelude.Core

bool :: a -> a -> Bool -> a
