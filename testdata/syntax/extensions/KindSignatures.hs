{-# LANGUAGE KindSignatures #-}
module KindSignatures where

data Wrap (f :: * -> *) a = Wrap (f a)

wrapped = Wrap "a"
