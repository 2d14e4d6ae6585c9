{-# LANGUAGE ImportQualifiedPost #-}
module ImportQualifiedPost where

import Data.List qualified as List

sorted = List.sort "cab"
