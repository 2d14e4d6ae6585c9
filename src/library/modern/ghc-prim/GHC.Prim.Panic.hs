module GHC.Prim.Panic (
  panicError,
  absentSumFieldError,
  ) where
absentSumFieldError :: forall a. a
panicError :: forall a. GHC.Prim.Addr# -> a
