{-# LANGUAGE GHC2021, NoFieldSelectors #-}
module Accepted where

data Account = Account {owner :: String, balance :: Int}

owner :: Account -> Char
owner Account {owner = name} = head name

emptied account = account {balance = 0}
