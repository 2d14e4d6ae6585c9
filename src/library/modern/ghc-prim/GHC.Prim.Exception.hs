module GHC.Prim.Exception (
  raiseDivZero,
  raiseOverflow,
  raiseUnderflow,
  ) where
raiseDivZero :: forall a. a
raiseOverflow :: forall a. a
raiseUnderflow :: forall a. a
