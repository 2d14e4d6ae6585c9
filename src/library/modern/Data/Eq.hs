-- Equality.
module Data.Eq (Eq(..)) where

import Prelude.Core
