module Debug.Trace (
  putTraceMsg,
  trace,
  traceEvent,
  traceEventIO,
  traceIO,
  traceId,
  traceM,
  traceMarker,
  traceMarkerIO,
  traceShow,
  traceShowId,
  traceShowM,
  traceStack,
  ) where
putTraceMsg :: String -> IO ()
trace :: forall a. String -> a -> a
traceEvent :: forall a. String -> a -> a
traceEventIO :: String -> IO ()
traceIO :: String -> IO ()
traceId :: String -> String
traceM :: forall (f :: * -> *). Applicative f => String -> f ()
traceMarker :: forall a. String -> a -> a
traceMarkerIO :: String -> IO ()
traceShow :: forall a b. Show a => a -> b -> b
traceShowId :: forall a. Show a => a -> a
traceShowM :: forall a (f :: * -> *). (Show a, Applicative f) => a -> f ()
traceStack :: forall a. String -> a -> a
