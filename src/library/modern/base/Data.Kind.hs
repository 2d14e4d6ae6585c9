module Data.Kind (
  GHC.Prim.FUN,
  GHC.Types.Constraint,
  GHC.Types.Type,
  ) where
