{-# LANGUAGE GHC2021 #-}
module Refused where

data Some = forall a. Show a => Some a

surplus (Just @a @b x) = x

Just @t early = Just 'a'
