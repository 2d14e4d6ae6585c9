module KindSignaturesOff where

data Wrap (f :: * -> *) a = Wrap (f a)

wrapped = Wrap "a"
