{-# LANGUAGE DuplicateRecordFields, NamedFieldPuns, RecordWildCards #-}
module Accepted where

data Circle = Circle {size :: Double, round :: Bool}
data Text = Text {size :: Int, font :: String}

unit = Circle {size = 1, round = True}
points Text {size} = size
radius Circle {..} = size
restyled text = text {size = 12, font = "serif"}
grown text = (text :: Text) {size = 14}

shrunk :: Circle -> Circle
shrunk circle = circle {size = 0.5}

sizeOf :: Text -> Int
sizeOf = size

annotated circle = size (circle :: Circle)
