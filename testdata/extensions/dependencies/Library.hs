-- A library's dependencies work with no extension on.
import Control.Monad.Reader
import Control.Monad.State
step :: ReaderT Bool (StateT Int IO) ()
step = do { up <- ask; n <- get; put (if up then n + 1 else n) }
