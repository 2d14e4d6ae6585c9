-- args: --dialect haskell98
module KindSignaturesOff where

data Wrap (f :: * -> *) a = Wrap (f a)

wrapped = Wrap "a"
