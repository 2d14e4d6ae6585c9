-- args: --dialect modern
{-# LANGUAGE ConstraintKinds, ImplicitParams #-}
module Refused where

type Text a = (Show a, Read a)
type Mixed a = (Show a, Maybe a)

instance Text (a -> b)

value :: Text a
value = undefined

class (?width :: Int) => Pretty a
