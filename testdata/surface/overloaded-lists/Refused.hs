{-# LANGUAGE OverloadedLists #-}
module Refused where

import Data.Set (Set)

items :: Set Char
items = [True]

notList :: Bool
notList = []
