module QualifiedBinder where

QualifiedBinder.one = 'a'

data Unit = Unit
instance Show Unit where
  Prelude.show _ = "Unit"
