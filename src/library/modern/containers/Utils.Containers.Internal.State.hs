module Utils.Containers.Internal.State (
  execState,
  State (State, runState),
  ) where
type role State representational representational; newtype State s a = State {runState :: s -> (s, a)}	-- State State runState
execState :: forall s a. State s a -> s -> a
instance forall s. Applicative (State s)	--; Applicative State
instance forall s. Functor (State s)	--; Functor State
instance forall s. Monad (State s)	--; Monad State
