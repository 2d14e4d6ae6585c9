{-# LANGUAGE FlexibleContexts, GADTs, TypeFamilies #-}
module SuperclassAfterMatch where

class list ~ [Element list] => IsList list where
  type Element list

type family Skip steps list
type instance Skip () list = list

data Steps steps where
  None :: Steps ()

-- Only once the match makes `Skip steps list` reduce does the superclass say what `list` is.
count :: IsList (Skip steps list) => Steps steps -> list -> Int
count None list = length list
