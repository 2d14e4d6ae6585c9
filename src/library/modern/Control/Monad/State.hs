-- Computations that carry a state.
module Control.Monad.State
  ( MonadState(..), State, StateT(..),
    evalState, evalStateT, execState, execStateT, gets, mapState, mapStateT, modify, modify',
    runState, withState, withStateT,
    module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Core (MonadState(..), StateT(..))
import Data.Functor.Identity (Identity)

type State s = StateT s Identity

evalState :: State s a -> s -> a
evalStateT :: Monad m => StateT s m a -> s -> m a
execState :: State s a -> s -> s
execStateT :: Monad m => StateT s m a -> s -> m s
gets :: MonadState s m => (s -> a) -> m a
mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
modify, modify' :: MonadState s m => (s -> s) -> m ()
runState :: State s a -> s -> (a, s)
withState :: (s -> s) -> State s a -> State s a
withStateT :: (s -> s) -> StateT s m a -> StateT s m a
