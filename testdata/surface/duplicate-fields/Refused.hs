{-# LANGUAGE DuplicateRecordFields, NamedFieldPuns, RecordWildCards #-}
module Refused where

data Circle = Circle {size :: Double, round :: Bool}
data Text = Text {size :: Int, font :: String}

unclear shape = size shape

undecided shape = shape {size = 1}
