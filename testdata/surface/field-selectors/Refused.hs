{-# LANGUAGE GHC2021, NoFieldSelectors #-}
module Refused where

data Account = Account {owner :: String, balance :: Int}

selected = balance
