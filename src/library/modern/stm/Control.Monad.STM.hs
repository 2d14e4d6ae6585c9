module Control.Monad.STM (
  GHC.Conc.Sync.atomically,
  GHC.Conc.Sync.catchSTM,
  GHC.Conc.Sync.orElse,
  GHC.Conc.Sync.retry,
  GHC.Conc.Sync.throwSTM,
  check,
  GHC.Conc.Sync.STM,
  ) where
import Control.Monad.STM ()
type role STMret representational; data STMret a = STMret (GHC.Prim.State# GHC.Prim.RealWorld) a	-- STMret STMret
check :: Bool -> GHC.Conc.Sync.STM ()
instance Control.Monad.Fix.MonadFix GHC.Conc.Sync.STM	--; orphan MonadFix STM
