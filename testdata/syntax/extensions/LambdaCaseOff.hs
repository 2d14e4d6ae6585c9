module LambdaCaseOff where

describe = \case
  Nothing -> "nothing"
  Just text -> text
