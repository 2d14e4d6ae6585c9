-- Strings and overloaded string literals.
module Data.String (IsString(..), String, lines, unlines, unwords, words) where

import Prelude.Core
