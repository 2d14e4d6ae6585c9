{-# LANGUAGE RecordWildCards #-}
module RecordWildCards where

data Point = Point { x, y :: Int }

total Point {..} = x + y
