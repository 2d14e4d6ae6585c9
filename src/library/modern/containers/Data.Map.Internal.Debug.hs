module Data.Map.Internal.Debug (
  balanced,
  node,
  ordered,
  showTree,
  showTreeWith,
  showWide,
  showsBars,
  showsTree,
  showsTreeHang,
  valid,
  validsize,
  withBar,
  withEmpty,
  ) where
balanced :: forall k a. Data.Map.Internal.Map k a -> Bool
node :: String
ordered :: forall a b. Ord a => Data.Map.Internal.Map a b -> Bool
showTree :: forall k a. (Show k, Show a) => Data.Map.Internal.Map k a -> String
showTreeWith :: forall k a. (k -> a -> String) -> Bool -> Bool -> Data.Map.Internal.Map k a -> String
showWide :: Bool -> [String] -> String -> String
showsBars :: [String] -> ShowS
showsTree :: forall k a. (k -> a -> String) -> Bool -> [String] -> [String] -> Data.Map.Internal.Map k a -> ShowS
showsTreeHang :: forall k a. (k -> a -> String) -> Bool -> [String] -> Data.Map.Internal.Map k a -> ShowS
valid :: forall k a. Ord k => Data.Map.Internal.Map k a -> Bool
validsize :: forall a b. Data.Map.Internal.Map a b -> Bool
withBar :: [String] -> [String]
withEmpty :: [String] -> [String]
