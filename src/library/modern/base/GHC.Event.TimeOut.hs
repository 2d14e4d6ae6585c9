module GHC.Event.TimeOut (
  TimeoutCallback,
  TimeoutEdit,
  TimeoutKey (TK),
  TimeoutQueue,
  ) where
type TimeoutCallback = IO ()	-- TimeoutCallback
type TimeoutEdit = TimeoutQueue -> TimeoutQueue	-- TimeoutEdit
newtype TimeoutKey = TK GHC.Event.Unique.Unique	-- TimeoutKey TK
type TimeoutQueue = GHC.Event.PSQ.PSQ TimeoutCallback	-- TimeoutQueue
instance Eq TimeoutKey	--; Eq TimeoutKey
instance Ord TimeoutKey	--; Ord TimeoutKey
