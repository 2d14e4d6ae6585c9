module GHC.Prim.Ext (
  getThreadAllocationCounter#,
  INT64,
  WORD64,
  ) where
type INT64 = (GHC.Prim.Int# :: GHC.Prim.TYPE 'GHC.Types.IntRep)	-- INT64
type WORD64 = (GHC.Prim.Word# :: GHC.Prim.TYPE 'GHC.Types.WordRep)	-- WORD64
getThreadAllocationCounter# :: GHC.Prim.State# GHC.Prim.RealWorld -> (# GHC.Prim.State# GHC.Prim.RealWorld, INT64 #)
