module Data.Map.Internal.DeprecatedShowTree (
  showTree,
  showTreeWith,
  ) where
showTree :: forall k a. Utils.Containers.Internal.TypeError.Whoops "showTree has moved to Data.Map.Internal.Debug.showTree." => Data.Map.Internal.Map k a -> String
showTreeWith :: forall k a. Utils.Containers.Internal.TypeError.Whoops "showTreeWith has moved to Data.Map.Internal.Debug.showTreeWith." => (k -> a -> String) -> Bool -> Bool -> Data.Map.Internal.Map k a -> String
