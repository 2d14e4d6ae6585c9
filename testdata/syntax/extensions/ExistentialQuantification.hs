{-# LANGUAGE ExistentialQuantification #-}
module ExistentialQuantification where

data Showable = forall a. Show a => Showable a

shown (Showable a) = show a
