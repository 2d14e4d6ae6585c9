{-# LANGUAGE PatternSynonyms, TypeFamilies, DuplicateRecordFields #-}
module Shapes (Size (.., Unit), Shape (..), Cache (..), Box (..), Ball (radius), pattern Origin) where

newtype Size = Size Int

pattern Unit = Size 1
pattern Origin = (False, False)

class Shape a where
  type Measure a
  data Outline a

data family Cache a
data instance Cache Bool = Flags {set :: [Bool]}

data Box = Box {radius :: Int}
data Ball = Ball {radius :: Double}
