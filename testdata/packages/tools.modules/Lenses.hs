{-# LANGUAGE TemplateHaskell #-}
module Lenses (Point (..), x) where
data Point = Point { _x :: Int }
makeLenses ''Point
deriveShow ''Point
shown = show (Point 1) ++ x
