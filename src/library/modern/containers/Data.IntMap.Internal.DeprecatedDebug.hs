module Data.IntMap.Internal.DeprecatedDebug (
  showTree,
  showTreeWith,
  ) where
showTree :: forall a. Utils.Containers.Internal.TypeError.Whoops "Data.IntMap.showTree has moved to Data.IntMap.Internal.Debug.showTree" => Data.IntMap.Internal.IntMap a -> String
showTreeWith :: forall a. Utils.Containers.Internal.TypeError.Whoops "Data.IntMap.showTreeWith has moved to Data.IntMap.Internal.Debug.showTreeWith" => Bool -> Bool -> Data.IntMap.Internal.IntMap a -> String
