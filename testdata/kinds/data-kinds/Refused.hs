-- args: --dialect modern
{-# LANGUAGE DataKinds, KindSignatures, PolyKinds, GADTs, TypeFamilies #-}
module Refused where

data Colour = Red | Green
data Tag a = Tag
newtype Light (c :: Colour) = Light Int

number :: Light 3
number = Light 3

value :: 'Red
value = undefined

mixed :: Tag '[Int, Maybe]
mixed = Tag

data Loop = Start | Loop (Tag 'Start)

data Shown = forall a. Show a => Shown a
type OfShown = 'Shown

data family Box a
data instance Box Int = IntBox
type OfBox = 'IntBox
