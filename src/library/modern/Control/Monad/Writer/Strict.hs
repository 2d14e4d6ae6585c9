-- Stands for the strict variant, which differs from Control.Monad.Writer only when run.
module Control.Monad.Writer.Strict (module Control.Monad.Writer) where

import Control.Monad.Writer
