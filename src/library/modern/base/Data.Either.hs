module Data.Either (
  either,
  fromLeft,
  fromRight,
  isLeft,
  isRight,
  lefts,
  partitionEithers,
  rights,
  Either (Left, Right),
  ) where
type role Either representational representational; data Either a b = Left a | Right b	-- Either Left Right
either :: forall a c b. (a -> c) -> (b -> c) -> Either a b -> c
fromLeft :: forall a b. a -> Either a b -> a
fromRight :: forall b a. b -> Either a b -> b
isLeft :: forall a b. Either a b -> Bool
isRight :: forall a b. Either a b -> Bool
lefts :: forall a b. [Either a b] -> [a]
partitionEithers :: forall a b. [Either a b] -> ([a], [b])
rights :: forall a b. [Either a b] -> [b]
instance forall e. Applicative (Either e)	--; Applicative Either
instance forall a b. (Eq a, Eq b) => Eq (Either a b)	--; Eq Either
instance forall a. Functor (Either a)	--; Functor Either
instance forall e. Monad (Either e)	--; Monad Either
instance forall a b. (Ord a, Ord b) => Ord (Either a b)	--; Ord Either
instance forall a b. (Read a, Read b) => Read (Either a b)	--; Read Either
instance forall a b. Semigroup (Either a b)	--; Semigroup Either
instance forall a b. (Show a, Show b) => Show (Either a b)	--; Show Either
