module Data.Text.Internal.Fusion.Common (
  all,
  any,
  append,
  compareLengthI,
  concat,
  concatMap,
  cons,
  countCharI,
  drop,
  dropWhile,
  elem,
  filter,
  findBy,
  findIndexI,
  foldl,
  foldl',
  foldl1,
  foldl1',
  foldr,
  foldr1,
  head,
  indexI,
  init,
  intercalate,
  intersperse,
  isPrefixOf,
  isSingleton,
  justifyLeftI,
  last,
  lengthI,
  map,
  maximum,
  minimum,
  null,
  replicateCharI,
  replicateI,
  scanl,
  singleton,
  snoc,
  streamCString#,
  streamList,
  tail,
  take,
  takeWhile,
  toCaseFold,
  toLower,
  toTitle,
  toUpper,
  uncons,
  unfoldr,
  unfoldrNI,
  unstreamList,
  zipWith,
  ) where
type role C representational; data C s = C0 !s | C1 !s	-- C C0 C1
type role Drop representational representational; data Drop a s = NS !s | JS !a !s	-- Drop NS JS
type role E representational representational; data E l r = L !l | R !r	-- E L R
type role I representational; data I s = I1 !s | I2 !s !Char | I3 !s	-- I I1 I2 I3
type role Init representational; data Init s = Init0 !s | Init1 !Char !s	-- Init Init0 Init1
type role Justify representational representational; data Justify i s = Just1 !i !s | Just2 !i !s	-- Justify Just1 Just2
type role RI representational; data RI s = RI !s !GHC.Int.Int64	-- RI RI
type role Snoc representational; data Snoc a = N | J !a	-- Snoc N J
type role Zip representational representational representational; data Zip a b m = Z1 !a !b | Z2 !a !b !m	-- Zip Z1 Z2
all :: (Char -> Bool) -> Data.Text.Internal.Fusion.Types.Stream Char -> Bool
any :: (Char -> Bool) -> Data.Text.Internal.Fusion.Types.Stream Char -> Bool
append :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
compareLengthI :: forall a. Integral a => Data.Text.Internal.Fusion.Types.Stream Char -> a -> Ordering
concat :: [Data.Text.Internal.Fusion.Types.Stream Char] -> Data.Text.Internal.Fusion.Types.Stream Char
concatMap :: (Char -> Data.Text.Internal.Fusion.Types.Stream Char) -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
cons :: Char -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
countCharI :: forall a. Integral a => Char -> Data.Text.Internal.Fusion.Types.Stream Char -> a
drop :: forall a. Integral a => a -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
dropWhile :: (Char -> Bool) -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
elem :: Char -> Data.Text.Internal.Fusion.Types.Stream Char -> Bool
filter :: (Char -> Bool) -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
findBy :: (Char -> Bool) -> Data.Text.Internal.Fusion.Types.Stream Char -> Maybe Char
findIndexI :: forall a. Integral a => (Char -> Bool) -> Data.Text.Internal.Fusion.Types.Stream Char -> Maybe a
foldl :: forall b. (b -> Char -> b) -> b -> Data.Text.Internal.Fusion.Types.Stream Char -> b
foldl' :: forall b. (b -> Char -> b) -> b -> Data.Text.Internal.Fusion.Types.Stream Char -> b
foldl1 :: (Char -> Char -> Char) -> Data.Text.Internal.Fusion.Types.Stream Char -> Char
foldl1' :: (Char -> Char -> Char) -> Data.Text.Internal.Fusion.Types.Stream Char -> Char
foldr :: forall b. (Char -> b -> b) -> b -> Data.Text.Internal.Fusion.Types.Stream Char -> b
foldr1 :: (Char -> Char -> Char) -> Data.Text.Internal.Fusion.Types.Stream Char -> Char
head :: Data.Text.Internal.Fusion.Types.Stream Char -> Char
indexI :: forall a. Integral a => Data.Text.Internal.Fusion.Types.Stream Char -> a -> Char
init :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
intercalate :: Data.Text.Internal.Fusion.Types.Stream Char -> [Data.Text.Internal.Fusion.Types.Stream Char] -> Data.Text.Internal.Fusion.Types.Stream Char
intersperse :: Char -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
isPrefixOf :: forall a. Eq a => Data.Text.Internal.Fusion.Types.Stream a -> Data.Text.Internal.Fusion.Types.Stream a -> Bool
isSingleton :: Data.Text.Internal.Fusion.Types.Stream Char -> Bool
justifyLeftI :: forall a. Integral a => a -> Char -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
last :: Data.Text.Internal.Fusion.Types.Stream Char -> Char
lengthI :: forall a. Integral a => Data.Text.Internal.Fusion.Types.Stream Char -> a
map :: (Char -> Char) -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
maximum :: Data.Text.Internal.Fusion.Types.Stream Char -> Char
minimum :: Data.Text.Internal.Fusion.Types.Stream Char -> Char
null :: Data.Text.Internal.Fusion.Types.Stream Char -> Bool
replicateCharI :: forall a. Integral a => a -> Char -> Data.Text.Internal.Fusion.Types.Stream Char
replicateI :: GHC.Int.Int64 -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
scanl :: (Char -> Char -> Char) -> Char -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
singleton :: Char -> Data.Text.Internal.Fusion.Types.Stream Char
snoc :: Data.Text.Internal.Fusion.Types.Stream Char -> Char -> Data.Text.Internal.Fusion.Types.Stream Char
streamCString# :: GHC.Prim.Addr# -> Data.Text.Internal.Fusion.Types.Stream Char
streamList :: forall a. [a] -> Data.Text.Internal.Fusion.Types.Stream a
tail :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
take :: forall a. Integral a => a -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
takeWhile :: (Char -> Bool) -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
toCaseFold :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
toLower :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
toTitle :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
toUpper :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
uncons :: Data.Text.Internal.Fusion.Types.Stream Char -> Maybe (Char, Data.Text.Internal.Fusion.Types.Stream Char)
unfoldr :: forall a. (a -> Maybe (Char, a)) -> a -> Data.Text.Internal.Fusion.Types.Stream Char
unfoldrNI :: forall a b. Integral a => a -> (b -> Maybe (Char, b)) -> b -> Data.Text.Internal.Fusion.Types.Stream Char
unstreamList :: forall a. Data.Text.Internal.Fusion.Types.Stream a -> [a]
zipWith :: forall a b. (a -> a -> b) -> Data.Text.Internal.Fusion.Types.Stream a -> Data.Text.Internal.Fusion.Types.Stream a -> Data.Text.Internal.Fusion.Types.Stream b
