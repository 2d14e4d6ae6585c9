module Data.IntMap.Internal.Debug (
  Data.IntMap.Internal.showTree,
  Data.IntMap.Internal.showTreeWith,
  ) where
