{-# LANGUAGE ExistentialQuantification #-}
-- A constructor that hides no type may be matched lazily, but its context is then not given.
module LazyContextOnly where

data Key a = Eq a => Key a

unwrap ~(Key x) = x

isItself :: Key a -> Bool
isItself ~(Key x) = x == x
