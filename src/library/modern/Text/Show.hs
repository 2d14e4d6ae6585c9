-- Converting values to text.
module Text.Show (Show(..), ShowS, showChar, showListWith, showParen, shows, showString) where

import Prelude.Core

showListWith :: (a -> ShowS) -> [a] -> ShowS
