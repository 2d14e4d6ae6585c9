{-# LANGUAGE ExtensibleRecords #-}
import Hugs.Trex

type Position r = (x :: Int, y :: Int | r)
type Point = Rec (Position EmptyRow)
type Pixel = Rec (Position (lit :: Bool))

light :: Point -> Pixel
light p = (lit = True | p)

across :: (r\x, r\y) => Rec (Position r) -> Int
across p = #x p

one = across (light (y = 2, x = 1))
