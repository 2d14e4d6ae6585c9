module Control.Concurrent.STM.TSem (
  newTSem,
  signalTSem,
  signalTSemN,
  waitTSem,
  TSem,
  ) where
import Control.Monad.STM ()
newtype TSem = TSem (GHC.Conc.Sync.TVar Integer)	-- TSem TSem
newTSem :: Integer -> GHC.Conc.Sync.STM TSem
signalTSem :: TSem -> GHC.Conc.Sync.STM ()
signalTSemN :: GHC.Num.Natural.Natural -> TSem -> GHC.Conc.Sync.STM ()
waitTSem :: TSem -> GHC.Conc.Sync.STM ()
instance Eq TSem	--; Eq TSem
