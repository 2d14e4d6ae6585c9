-- args: --dialect modern
-- The strict and the lazy `StateT` are two types with one class.
import Control.Monad.State.Class (MonadState, get)
import qualified Control.Monad.State.Lazy as Lazy
import qualified Control.Monad.State.Strict as Strict

lazy :: Lazy.State Int Int
lazy = get

strict :: Strict.State Int Int
strict = get

mixed = Strict.runState lazy 0
