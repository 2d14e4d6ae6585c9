module Data.Containers.ListUtils (
  nubInt,
  nubIntOn,
  nubOrd,
  nubOrdOn,
  ) where
nubInt :: [Int] -> [Int]
nubIntOn :: forall a. (a -> Int) -> [a] -> [a]
nubOrd :: forall a. Ord a => [a] -> [a]
nubOrdOn :: forall b a. Ord b => (a -> b) -> [a] -> [a]
