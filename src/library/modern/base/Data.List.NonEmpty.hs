module Data.List.NonEmpty (
  (!!),
  (<|),
  break,
  cons,
  cycle,
  drop,
  dropWhile,
  filter,
  fromList,
  group,
  group1,
  groupAllWith,
  groupAllWith1,
  groupBy,
  groupBy1,
  groupWith,
  groupWith1,
  head,
  init,
  inits,
  insert,
  intersperse,
  isPrefixOf,
  iterate,
  last,
  length,
  map,
  nonEmpty,
  nub,
  nubBy,
  partition,
  repeat,
  reverse,
  scanl,
  scanl1,
  scanr,
  scanr1,
  singleton,
  some1,
  sort,
  sortBy,
  sortWith,
  span,
  splitAt,
  tail,
  tails,
  take,
  takeWhile,
  toList,
  transpose,
  uncons,
  unfold,
  unfoldr,
  unzip,
  xor,
  zip,
  zipWith,
  GHC.Base.NonEmpty ((:|)),
  ) where
(!!) :: forall a. GHC.Base.NonEmpty a -> Int -> a; infixl 9 !!
(<|) :: forall a. a -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a; infixr 5 <|
break :: forall a. (a -> Bool) -> GHC.Base.NonEmpty a -> ([a], [a])
cons :: forall a. a -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
cycle :: forall a. GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
drop :: forall a. Int -> GHC.Base.NonEmpty a -> [a]
dropWhile :: forall a. (a -> Bool) -> GHC.Base.NonEmpty a -> [a]
filter :: forall a. (a -> Bool) -> GHC.Base.NonEmpty a -> [a]
fromList :: forall a. [a] -> GHC.Base.NonEmpty a
group :: forall (f :: * -> *) a. (Foldable f, Eq a) => f a -> [GHC.Base.NonEmpty a]
group1 :: forall a. Eq a => GHC.Base.NonEmpty a -> GHC.Base.NonEmpty (GHC.Base.NonEmpty a)
groupAllWith :: forall b a. Ord b => (a -> b) -> [a] -> [GHC.Base.NonEmpty a]
groupAllWith1 :: forall b a. Ord b => (a -> b) -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty (GHC.Base.NonEmpty a)
groupBy :: forall (f :: * -> *) a. Foldable f => (a -> a -> Bool) -> f a -> [GHC.Base.NonEmpty a]
groupBy1 :: forall a. (a -> a -> Bool) -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty (GHC.Base.NonEmpty a)
groupWith :: forall (f :: * -> *) b a. (Foldable f, Eq b) => (a -> b) -> f a -> [GHC.Base.NonEmpty a]
groupWith1 :: forall b a. Eq b => (a -> b) -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty (GHC.Base.NonEmpty a)
head :: forall a. GHC.Base.NonEmpty a -> a
init :: forall a. GHC.Base.NonEmpty a -> [a]
inits :: forall (f :: * -> *) a. Foldable f => f a -> GHC.Base.NonEmpty [a]
insert :: forall (f :: * -> *) a. (Foldable f, Ord a) => a -> f a -> GHC.Base.NonEmpty a
intersperse :: forall a. a -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
isPrefixOf :: forall a. Eq a => [a] -> GHC.Base.NonEmpty a -> Bool
iterate :: forall a. (a -> a) -> a -> GHC.Base.NonEmpty a
last :: forall a. GHC.Base.NonEmpty a -> a
length :: forall a. GHC.Base.NonEmpty a -> Int
map :: forall a b. (a -> b) -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty b
nonEmpty :: forall a. [a] -> Maybe (GHC.Base.NonEmpty a)
nub :: forall a. Eq a => GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
nubBy :: forall a. (a -> a -> Bool) -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
partition :: forall a. (a -> Bool) -> GHC.Base.NonEmpty a -> ([a], [a])
repeat :: forall a. a -> GHC.Base.NonEmpty a
reverse :: forall a. GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
scanl :: forall (f :: * -> *) b a. Foldable f => (b -> a -> b) -> b -> f a -> GHC.Base.NonEmpty b
scanl1 :: forall a. (a -> a -> a) -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
scanr :: forall (f :: * -> *) a b. Foldable f => (a -> b -> b) -> b -> f a -> GHC.Base.NonEmpty b
scanr1 :: forall a. (a -> a -> a) -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
singleton :: forall a. a -> GHC.Base.NonEmpty a
some1 :: forall (f :: * -> *) a. GHC.Base.Alternative f => f a -> f (GHC.Base.NonEmpty a)
sort :: forall a. Ord a => GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
sortBy :: forall a. (a -> a -> Ordering) -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
sortWith :: forall o a. Ord o => (a -> o) -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty a
span :: forall a. (a -> Bool) -> GHC.Base.NonEmpty a -> ([a], [a])
splitAt :: forall a. Int -> GHC.Base.NonEmpty a -> ([a], [a])
tail :: forall a. GHC.Base.NonEmpty a -> [a]
tails :: forall (f :: * -> *) a. Foldable f => f a -> GHC.Base.NonEmpty [a]
take :: forall a. Int -> GHC.Base.NonEmpty a -> [a]
takeWhile :: forall a. (a -> Bool) -> GHC.Base.NonEmpty a -> [a]
toList :: forall a. GHC.Base.NonEmpty a -> [a]
transpose :: forall a. GHC.Base.NonEmpty (GHC.Base.NonEmpty a) -> GHC.Base.NonEmpty (GHC.Base.NonEmpty a)
uncons :: forall a. GHC.Base.NonEmpty a -> (a, Maybe (GHC.Base.NonEmpty a))
unfold :: forall a b. (a -> (b, Maybe a)) -> a -> GHC.Base.NonEmpty b
unfoldr :: forall a b. (a -> (b, Maybe a)) -> a -> GHC.Base.NonEmpty b
unzip :: forall (f :: * -> *) a b. Functor f => f (a, b) -> (f a, f b)
xor :: GHC.Base.NonEmpty Bool -> Bool
zip :: forall a b. GHC.Base.NonEmpty a -> GHC.Base.NonEmpty b -> GHC.Base.NonEmpty (a, b)
zipWith :: forall a b c. (a -> b -> c) -> GHC.Base.NonEmpty a -> GHC.Base.NonEmpty b -> GHC.Base.NonEmpty c
