{-# LANGUAGE PatternSynonyms, TypeFamilies #-}
module Main where

import Shapes (Box (..), Cache (..), Size (..), pattern Origin)
import qualified Shapes as S (Shape (..))

-- An associated family needs only to be in scope under some name.
instance S.Shape Bool where
  type Measure Bool = Size
  data Outline Bool = Dotted

smallest = Unit
start = Origin
cached = set (Flags [True])
corner = radius (Box 1)
