{-# LANGUAGE ExtensibleRecords #-}
import Hugs.Trex

width :: r\w => Rec (w :: Int | r) -> Int
width r = #w r

-- What an extended row lacks follows from what its end lacks.
square :: (r\w, r\h) => Int -> Rec r -> Rec (w :: Int, h :: Int | r)
square n r = (h = n | (w = n | r))

closed :: Rec (h :: Int, w :: Int)
closed = square 1 emptyRec
