module Utils.Containers.Internal.BitQueue (
  buildQ,
  emptyQB,
  snocQB,
  toListQ,
  unconsQ,
  BitQueue,
  BitQueueB,
  ) where
newtype BitQueue = BQ BitQueueB	-- BitQueue BQ
data BitQueueB = BQB !Word !Word	-- BitQueueB BQB
buildQ :: BitQueueB -> BitQueue
emptyQB :: BitQueueB
snocQB :: BitQueueB -> Bool -> BitQueueB
toListQ :: BitQueue -> [Bool]
unconsQ :: BitQueue -> Maybe (Bool, BitQueue)
instance Show BitQueue	--; Show BitQueue
instance Show BitQueueB	--; Show BitQueueB
