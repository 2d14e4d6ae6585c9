-- args: --dialect haskell98
module InstanceSigsOff where

data Unit = Unit

instance Show Unit where
  show :: Unit -> String
  show _ = "Unit"
