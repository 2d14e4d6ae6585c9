{-# LANGUAGE ExtensibleRecords #-}
-- > prove 'r\z => (x :: Int, y :: Bool | r)\z'
-- > prove '(x :: Int | r)\x'
-- > prove 'Rec (x :: Int, y :: Bool) ~ Rec (y :: ?t | ?r)'
-- > prove 'Eq (Rec (x :: Int, f :: Int -> Int))'
-- > reduce '((x :: Int | r)\y, Show (Rec (x :: a)))'
-- > explain Queries.hs moved
import Hugs.Trex

moved r = (y = #x r | r)
