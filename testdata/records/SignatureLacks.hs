{-# LANGUAGE ExtensibleRecords #-}
import Hugs.Trex

widen :: Rec r -> Rec (w :: Int | r)
widen r = (w = 1 | r)
