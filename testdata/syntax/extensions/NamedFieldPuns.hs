{-# LANGUAGE NamedFieldPuns #-}
module NamedFieldPuns where

data Point = Point { x, y :: Int }

flat Point { x } = let y = 0 in Point { x, y }
