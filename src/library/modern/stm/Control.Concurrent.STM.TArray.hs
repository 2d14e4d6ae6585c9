module Control.Concurrent.STM.TArray (
  TArray,
  ) where
type role TArray nominal representational; newtype TArray i e = TArray (GHC.Arr.Array i (GHC.Conc.Sync.TVar e))	-- TArray TArray
instance forall i e. GHC.Ix.Ix i => Eq (TArray i e)	--; Eq TArray
instance forall e. Data.Array.Base.MArray TArray e GHC.Conc.Sync.STM	--; MArray TArray _ STM
