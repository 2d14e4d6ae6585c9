-- Stands for the strict variant, which differs from Control.Monad.State only when run.
module Control.Monad.State.Strict (module Control.Monad.State) where

import Control.Monad.State
