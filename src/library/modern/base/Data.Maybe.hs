module Data.Maybe (
  catMaybes,
  fromJust,
  fromMaybe,
  isJust,
  isNothing,
  listToMaybe,
  mapMaybe,
  maybe,
  maybeToList,
  GHC.Maybe.Maybe (Just, Nothing),
  ) where
catMaybes :: forall a. [Maybe a] -> [a]
fromJust :: forall a. GHC.Stack.Types.HasCallStack => Maybe a -> a
fromMaybe :: forall a. a -> Maybe a -> a
isJust :: forall a. Maybe a -> Bool
isNothing :: forall a. Maybe a -> Bool
listToMaybe :: forall a. [a] -> Maybe a
mapMaybe :: forall a b. (a -> Maybe b) -> [a] -> [b]
maybe :: forall b a. b -> (a -> b) -> Maybe a -> b
maybeToList :: forall a. Maybe a -> [a]
