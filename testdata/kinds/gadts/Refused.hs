-- args: --dialect modern
{-# LANGUAGE GADTs #-}
module Refused where

data Term a where
  Wrong :: Int -> Maybe Int

data Record a where
  One :: {field :: a} -> Record a
  Other :: {field :: Int} -> Record Int

newtype Refined a where
  Refined :: Int -> Refined Int

newtype Hiding where
  Hiding :: a -> Hiding
