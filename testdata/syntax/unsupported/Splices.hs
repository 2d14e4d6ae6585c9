{-# LANGUAGE TemplateHaskell #-}
module Splices where

data Point = Point {_x :: Int}

makeLenses ''Point

moved = set x $(origin)
quoted = [| 1 + 2 |]
