-- args: --dialect modern
{-# LANGUAGE LiberalTypeSynonyms, RankNTypes #-}
module LiberalRefused where

type Same x = x
newtype Wrap f = Wrap (f Int)
type Wrapped f = Wrap f

left :: Wrapped Same
left = undefined
