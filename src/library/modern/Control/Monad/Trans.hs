-- Lifting through a monad transformer.
module Control.Monad.Trans (MonadIO(..), MonadTrans(..)) where

import Control.Monad.IO.Class (MonadIO(..))
import Control.Monad.Trans.Core (MonadTrans(..))
