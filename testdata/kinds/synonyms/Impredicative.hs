-- args: --dialect modern
{-# LANGUAGE ImpredicativeTypes, TypeFamilies #-}
module Impredicative where

identities :: [forall a. a -> a]
identities = []

type family Item a
item :: Item (forall a. a) -> ()
item _ = ()
