{-# LANGUAGE GHC2021, NoTupleSections #-}
module Accepted where

import Data.List qualified as List

class Convert a b where
  convert :: a -> b

instance Convert Int [Char] where
  convert :: Int -> String
  convert !n = show @Int (n + 1_000)

data Tag t = Tag

tags :: (Tag Int, Tag Maybe)
tags = (Tag, Tag)
