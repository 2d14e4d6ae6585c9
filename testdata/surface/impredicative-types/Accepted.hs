{-# LANGUAGE GHC2021, ImpredicativeTypes #-}
module Accepted where

identities :: [forall a. a -> a]
identities = [id, \x -> x]

longer = length (id : identities)
used = head identities 'a'

wrapped :: Maybe (forall a. a -> a)
wrapped = Just id

both (Just f) = f
pair = case wrapped of Just f -> (f 'a', f True)
firsts = map head (identities : [])
