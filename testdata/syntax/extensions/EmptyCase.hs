-- args: --dialect modern
{-# LANGUAGE EmptyCase #-}
module EmptyCase where

data Never

absurd :: Never -> a
absurd never = case never of {}
