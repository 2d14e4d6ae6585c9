{-# LANGUAGE GHC2021 #-}
module Accepted where

data Some = forall a. Show a => Some a

shown (Some @t x) = show @t x

emptied :: Maybe Int -> [Int]
emptied (Just @t _) = [] @t
