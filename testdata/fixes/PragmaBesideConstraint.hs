-- args: --dialect modern
import Control.Monad.State

report :: MonadState Int m => m ()
report = get >>= liftIO . print
