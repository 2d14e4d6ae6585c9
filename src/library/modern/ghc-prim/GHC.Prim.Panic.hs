module GHC.Prim.Panic (
  panicError,
  absentSumFieldError,
  ) where
panicError :: forall a. GHC.Prim.Addr# -> a
