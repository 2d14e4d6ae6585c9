module GHC.Prim.Exception (
  raiseDivZero,
  raiseOverflow,
  raiseUnderflow,
  ) where
