-- args: --dialect haskell98
module ExistentialQuantificationOff where

data Showable = forall a. Show a => Showable a

shown (Showable a) = show a
