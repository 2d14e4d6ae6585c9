module Data.Coerce (
  GHC.Prim.coerce,
  GHC.Types.Coercible,
  ) where
