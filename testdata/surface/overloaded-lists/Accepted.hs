{-# LANGUAGE OverloadedLists #-}
module Accepted where

import Data.Set (Set)

letters :: Set Char
letters = ['a', 'b']

range :: Set Int
range = [1 .. 9]

isSmall :: Set Int -> Bool
isSmall [] = True
isSmall [_] = True
isSmall _ = False
