{-# LANGUAGE RecordWildCards #-}
module MalformedUpdate where

data Point = Point { x :: Int }

same p = p {}
filled p x = p {..}
