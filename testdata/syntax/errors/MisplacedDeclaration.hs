{-# LANGUAGE BangPatterns #-}
module MisplacedDeclaration where

class Bounds a where
  low, high :: a
  (low, high) = undefined

instance Bounds Bool where
  infixl 5 `low`
  (low, high) = (False, True)

import Data.List

!strict = 'a'
