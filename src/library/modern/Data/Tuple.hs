-- Operations on pairs.
module Data.Tuple (curry, fst, snd, swap, uncurry) where

import Prelude.Core

swap :: (a, b) -> (b, a)
