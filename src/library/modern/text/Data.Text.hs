module Data.Text (
  all,
  any,
  append,
  break,
  breakOn,
  breakOnAll,
  breakOnEnd,
  center,
  chunksOf,
  commonPrefixes,
  compareLength,
  concat,
  concatMap,
  cons,
  copy,
  count,
  drop,
  dropAround,
  dropEnd,
  dropWhile,
  dropWhileEnd,
  elem,
  filter,
  find,
  findIndex,
  foldl,
  foldl',
  foldl1,
  foldl1',
  foldr,
  foldr1,
  group,
  groupBy,
  head,
  index,
  init,
  inits,
  intercalate,
  intersperse,
  isInfixOf,
  isPrefixOf,
  isSuffixOf,
  justifyLeft,
  justifyRight,
  last,
  length,
  lines,
  map,
  mapAccumL,
  mapAccumR,
  maximum,
  minimum,
  null,
  pack,
  partition,
  replace,
  replicate,
  reverse,
  scanl,
  scanl1,
  scanr,
  scanr1,
  snoc,
  span,
  split,
  splitAt,
  splitOn,
  strip,
  stripEnd,
  stripPrefix,
  stripStart,
  stripSuffix,
  tail,
  tails,
  take,
  takeEnd,
  takeWhile,
  takeWhileEnd,
  toCaseFold,
  toLower,
  toTitle,
  toUpper,
  transpose,
  uncons,
  unfoldr,
  unfoldrN,
  unlines,
  unsnoc,
  unwords,
  words,
  zip,
  zipWith,
  Data.Text.Internal.empty,
  Data.Text.Show.singleton,
  Data.Text.Show.unpack,
  Data.Text.Show.unpackCString#,
  Data.Text.Internal.Text,
  ) where
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Data.Text ()
all :: (Char -> Bool) -> Data.Text.Internal.Text -> Bool
any :: (Char -> Bool) -> Data.Text.Internal.Text -> Bool
append :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> Data.Text.Internal.Text
break :: (Char -> Bool) -> Data.Text.Internal.Text -> (Data.Text.Internal.Text, Data.Text.Internal.Text)
breakOn :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> (Data.Text.Internal.Text, Data.Text.Internal.Text)
breakOnAll :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> [(Data.Text.Internal.Text, Data.Text.Internal.Text)]
breakOnEnd :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> (Data.Text.Internal.Text, Data.Text.Internal.Text)
center :: Int -> Char -> Data.Text.Internal.Text -> Data.Text.Internal.Text
chunksOf :: Int -> Data.Text.Internal.Text -> [Data.Text.Internal.Text]
commonPrefixes :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> Maybe (Data.Text.Internal.Text, Data.Text.Internal.Text, Data.Text.Internal.Text)
compareLength :: Data.Text.Internal.Text -> Int -> Ordering
concat :: [Data.Text.Internal.Text] -> Data.Text.Internal.Text
concatMap :: (Char -> Data.Text.Internal.Text) -> Data.Text.Internal.Text -> Data.Text.Internal.Text
cons :: Char -> Data.Text.Internal.Text -> Data.Text.Internal.Text; infixr 5 `cons`
copy :: Data.Text.Internal.Text -> Data.Text.Internal.Text
count :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> Int
drop :: Int -> Data.Text.Internal.Text -> Data.Text.Internal.Text
dropAround :: (Char -> Bool) -> Data.Text.Internal.Text -> Data.Text.Internal.Text
dropEnd :: Int -> Data.Text.Internal.Text -> Data.Text.Internal.Text
dropWhile :: (Char -> Bool) -> Data.Text.Internal.Text -> Data.Text.Internal.Text
dropWhileEnd :: (Char -> Bool) -> Data.Text.Internal.Text -> Data.Text.Internal.Text
elem :: Char -> Data.Text.Internal.Text -> Bool
filter :: (Char -> Bool) -> Data.Text.Internal.Text -> Data.Text.Internal.Text
find :: (Char -> Bool) -> Data.Text.Internal.Text -> Maybe Char
findIndex :: (Char -> Bool) -> Data.Text.Internal.Text -> Maybe Int
foldl :: forall a. (a -> Char -> a) -> a -> Data.Text.Internal.Text -> a
foldl' :: forall a. (a -> Char -> a) -> a -> Data.Text.Internal.Text -> a
foldl1 :: (Char -> Char -> Char) -> Data.Text.Internal.Text -> Char
foldl1' :: (Char -> Char -> Char) -> Data.Text.Internal.Text -> Char
foldr :: forall a. (Char -> a -> a) -> a -> Data.Text.Internal.Text -> a
foldr1 :: (Char -> Char -> Char) -> Data.Text.Internal.Text -> Char
group :: Data.Text.Internal.Text -> [Data.Text.Internal.Text]
groupBy :: (Char -> Char -> Bool) -> Data.Text.Internal.Text -> [Data.Text.Internal.Text]
head :: Data.Text.Internal.Text -> Char
index :: Data.Text.Internal.Text -> Int -> Char
init :: Data.Text.Internal.Text -> Data.Text.Internal.Text
inits :: Data.Text.Internal.Text -> [Data.Text.Internal.Text]
intercalate :: Data.Text.Internal.Text -> [Data.Text.Internal.Text] -> Data.Text.Internal.Text
intersperse :: Char -> Data.Text.Internal.Text -> Data.Text.Internal.Text
isInfixOf :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> Bool
isPrefixOf :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> Bool
isSuffixOf :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> Bool
justifyLeft :: Int -> Char -> Data.Text.Internal.Text -> Data.Text.Internal.Text
justifyRight :: Int -> Char -> Data.Text.Internal.Text -> Data.Text.Internal.Text
last :: Data.Text.Internal.Text -> Char
length :: Data.Text.Internal.Text -> Int
lines :: Data.Text.Internal.Text -> [Data.Text.Internal.Text]
map :: (Char -> Char) -> Data.Text.Internal.Text -> Data.Text.Internal.Text
mapAccumL :: forall a. (a -> Char -> (a, Char)) -> a -> Data.Text.Internal.Text -> (a, Data.Text.Internal.Text)
mapAccumR :: forall a. (a -> Char -> (a, Char)) -> a -> Data.Text.Internal.Text -> (a, Data.Text.Internal.Text)
maximum :: Data.Text.Internal.Text -> Char
minimum :: Data.Text.Internal.Text -> Char
null :: Data.Text.Internal.Text -> Bool
pack :: String -> Data.Text.Internal.Text
partition :: (Char -> Bool) -> Data.Text.Internal.Text -> (Data.Text.Internal.Text, Data.Text.Internal.Text)
replace :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> Data.Text.Internal.Text -> Data.Text.Internal.Text
replicate :: Int -> Data.Text.Internal.Text -> Data.Text.Internal.Text
reverse :: Data.Text.Internal.Text -> Data.Text.Internal.Text
scanl :: (Char -> Char -> Char) -> Char -> Data.Text.Internal.Text -> Data.Text.Internal.Text
scanl1 :: (Char -> Char -> Char) -> Data.Text.Internal.Text -> Data.Text.Internal.Text
scanr :: (Char -> Char -> Char) -> Char -> Data.Text.Internal.Text -> Data.Text.Internal.Text
scanr1 :: (Char -> Char -> Char) -> Data.Text.Internal.Text -> Data.Text.Internal.Text
snoc :: Data.Text.Internal.Text -> Char -> Data.Text.Internal.Text
span :: (Char -> Bool) -> Data.Text.Internal.Text -> (Data.Text.Internal.Text, Data.Text.Internal.Text)
split :: (Char -> Bool) -> Data.Text.Internal.Text -> [Data.Text.Internal.Text]
splitAt :: Int -> Data.Text.Internal.Text -> (Data.Text.Internal.Text, Data.Text.Internal.Text)
splitOn :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> [Data.Text.Internal.Text]
strip :: Data.Text.Internal.Text -> Data.Text.Internal.Text
stripEnd :: Data.Text.Internal.Text -> Data.Text.Internal.Text
stripPrefix :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> Maybe Data.Text.Internal.Text
stripStart :: Data.Text.Internal.Text -> Data.Text.Internal.Text
stripSuffix :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> Maybe Data.Text.Internal.Text
tail :: Data.Text.Internal.Text -> Data.Text.Internal.Text
tails :: Data.Text.Internal.Text -> [Data.Text.Internal.Text]
take :: Int -> Data.Text.Internal.Text -> Data.Text.Internal.Text
takeEnd :: Int -> Data.Text.Internal.Text -> Data.Text.Internal.Text
takeWhile :: (Char -> Bool) -> Data.Text.Internal.Text -> Data.Text.Internal.Text
takeWhileEnd :: (Char -> Bool) -> Data.Text.Internal.Text -> Data.Text.Internal.Text
toCaseFold :: Data.Text.Internal.Text -> Data.Text.Internal.Text
toLower :: Data.Text.Internal.Text -> Data.Text.Internal.Text
toTitle :: Data.Text.Internal.Text -> Data.Text.Internal.Text
toUpper :: Data.Text.Internal.Text -> Data.Text.Internal.Text
transpose :: [Data.Text.Internal.Text] -> [Data.Text.Internal.Text]
uncons :: Data.Text.Internal.Text -> Maybe (Char, Data.Text.Internal.Text)
unfoldr :: forall a. (a -> Maybe (Char, a)) -> a -> Data.Text.Internal.Text
unfoldrN :: forall a. Int -> (a -> Maybe (Char, a)) -> a -> Data.Text.Internal.Text
unlines :: [Data.Text.Internal.Text] -> Data.Text.Internal.Text
unsnoc :: Data.Text.Internal.Text -> Maybe (Data.Text.Internal.Text, Char)
unwords :: [Data.Text.Internal.Text] -> Data.Text.Internal.Text
words :: Data.Text.Internal.Text -> [Data.Text.Internal.Text]
zip :: Data.Text.Internal.Text -> Data.Text.Internal.Text -> [(Char, Char)]
zipWith :: (Char -> Char -> Char) -> Data.Text.Internal.Text -> Data.Text.Internal.Text -> Data.Text.Internal.Text
instance Data.Data.Data Data.Text.Internal.Text	--; orphan Data Text
instance Eq Data.Text.Internal.Text	--; orphan Eq Text
instance GHC.Exts.IsList Data.Text.Internal.Text	--; orphan IsList Text
instance IsString Data.Text.Internal.Text	--; orphan IsString Text
instance Monoid Data.Text.Internal.Text	--; orphan Monoid Text
instance Control.DeepSeq.NFData Data.Text.Internal.Text	--; orphan NFData Text
instance Ord Data.Text.Internal.Text	--; orphan Ord Text
instance Text.Printf.PrintfArg Data.Text.Internal.Text	--; orphan PrintfArg Text
instance Read Data.Text.Internal.Text	--; orphan Read Text
instance Semigroup Data.Text.Internal.Text	--; orphan Semigroup Text
type instance GHC.Exts.Item Data.Text.Internal.Text = Char	--; orphan Item Text
