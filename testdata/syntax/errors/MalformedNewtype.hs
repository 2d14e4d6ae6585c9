{-# LANGUAGE ExistentialQuantification #-}
module MalformedNewtype where

newtype Two = One Int | Other Int
newtype Pair = Pair Int Int
newtype Strict = Strict !Int
newtype Hidden = forall a. Hidden a
