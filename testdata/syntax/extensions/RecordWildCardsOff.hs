module RecordWildCardsOff where

data Point = Point { x, y :: Int }

total Point {..} = x + y
