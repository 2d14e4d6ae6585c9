{-# LANGUAGE GHC2021, ImpredicativeTypes #-}
module Refused where

identities :: [forall a. a -> a]
identities = [id, \x -> x]

narrow :: [forall a. a -> a]
narrow = not : identities

guessed f = (f 'a', f True)
