module GHC.Integer.Logarithms (
  integerLog2#,
  integerLogBase#,
  wordLog2#,
  ) where
integerLog2# :: Integer -> GHC.Prim.Int#
integerLogBase# :: Integer -> Integer -> GHC.Prim.Int#
wordLog2# :: GHC.Prim.Word# -> GHC.Prim.Int#
