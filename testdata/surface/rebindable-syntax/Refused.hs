{-# LANGUAGE RebindableSyntax, NPlusKPatterns #-}
module Refused where

import Prelude (Bool (..), Char, Integer, Maybe (..), String, undefined)

newtype Step before after a = Step (before -> (a, after))
data Count = Count

(>>=) :: Step i j a -> (a -> Step j k b) -> Step i k b
(>>=) = undefined

(>>) :: Step i j a -> Step j k b -> Step i k b
(>>) = undefined

get :: Step s s s
get = undefined

put :: t -> Step s t ()
put = undefined

fromInteger :: Integer -> Count
fromInteger _ = Count

negate :: Count -> Maybe Count
negate = Just

(==) :: Char -> Count -> Bool
(==) = undefined

ifThenElse :: Maybe a -> b -> b -> b
ifThenElse = undefined

failing = do
  Just x <- get
  put x

fraction = 1.5

plain = if True then 'a' else 'b'
