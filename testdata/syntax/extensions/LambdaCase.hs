{-# LANGUAGE LambdaCase #-}
module LambdaCase where

describe = \case
  Nothing -> "nothing"
  Just text -> text
