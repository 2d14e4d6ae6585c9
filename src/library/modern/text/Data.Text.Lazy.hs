module Data.Text.Lazy (
  Data.Text.Internal.Lazy.empty,
  Data.Text.Internal.Lazy.foldlChunks,
  Data.Text.Internal.Lazy.foldrChunks,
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
  count,
  cycle,
  drop,
  dropAround,
  dropEnd,
  dropWhile,
  dropWhileEnd,
  elem,
  filter,
  find,
  foldl,
  foldl',
  foldl1,
  foldl1',
  foldr,
  foldr1,
  fromChunks,
  fromStrict,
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
  iterate,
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
  repeat,
  replace,
  replicate,
  reverse,
  scanl,
  scanl1,
  scanr,
  scanr1,
  singleton,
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
  toChunks,
  toLower,
  toStrict,
  toTitle,
  toUpper,
  transpose,
  uncons,
  unfoldr,
  unfoldrN,
  unlines,
  unpack,
  unsnoc,
  unwords,
  words,
  zip,
  zipWith,
  Data.Text.Internal.Lazy.Text,
  ) where
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Data.Text.Lazy ()
all :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> Bool
any :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> Bool
append :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
break :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> (Data.Text.Internal.Lazy.Text, Data.Text.Internal.Lazy.Text)
breakOn :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> (Data.Text.Internal.Lazy.Text, Data.Text.Internal.Lazy.Text)
breakOnAll :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> [(Data.Text.Internal.Lazy.Text, Data.Text.Internal.Lazy.Text)]
breakOnEnd :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> (Data.Text.Internal.Lazy.Text, Data.Text.Internal.Lazy.Text)
center :: GHC.Int.Int64 -> Char -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
chunksOf :: GHC.Int.Int64 -> Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Lazy.Text]
commonPrefixes :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> Maybe (Data.Text.Internal.Lazy.Text, Data.Text.Internal.Lazy.Text, Data.Text.Internal.Lazy.Text)
compareLength :: Data.Text.Internal.Lazy.Text -> GHC.Int.Int64 -> Ordering
concat :: [Data.Text.Internal.Lazy.Text] -> Data.Text.Internal.Lazy.Text
concatMap :: (Char -> Data.Text.Internal.Lazy.Text) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
cons :: Char -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text; infixr 5 `cons`
count :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> GHC.Int.Int64
cycle :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
drop :: GHC.Int.Int64 -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
dropAround :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
dropEnd :: GHC.Int.Int64 -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
dropWhile :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
dropWhileEnd :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
elem :: Char -> Data.Text.Internal.Lazy.Text -> Bool
filter :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
find :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> Maybe Char
foldl :: forall a. (a -> Char -> a) -> a -> Data.Text.Internal.Lazy.Text -> a
foldl' :: forall a. (a -> Char -> a) -> a -> Data.Text.Internal.Lazy.Text -> a
foldl1 :: (Char -> Char -> Char) -> Data.Text.Internal.Lazy.Text -> Char
foldl1' :: (Char -> Char -> Char) -> Data.Text.Internal.Lazy.Text -> Char
foldr :: forall a. (Char -> a -> a) -> a -> Data.Text.Internal.Lazy.Text -> a
foldr1 :: (Char -> Char -> Char) -> Data.Text.Internal.Lazy.Text -> Char
fromChunks :: [Data.Text.Internal.Text] -> Data.Text.Internal.Lazy.Text
fromStrict :: Data.Text.Internal.Text -> Data.Text.Internal.Lazy.Text
group :: Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Lazy.Text]
groupBy :: (Char -> Char -> Bool) -> Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Lazy.Text]
head :: Data.Text.Internal.Lazy.Text -> Char
index :: Data.Text.Internal.Lazy.Text -> GHC.Int.Int64 -> Char
init :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
inits :: Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Lazy.Text]
intercalate :: Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Lazy.Text] -> Data.Text.Internal.Lazy.Text
intersperse :: Char -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
isInfixOf :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> Bool
isPrefixOf :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> Bool
isSuffixOf :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> Bool
iterate :: (Char -> Char) -> Char -> Data.Text.Internal.Lazy.Text
justifyLeft :: GHC.Int.Int64 -> Char -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
justifyRight :: GHC.Int.Int64 -> Char -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
last :: Data.Text.Internal.Lazy.Text -> Char
length :: Data.Text.Internal.Lazy.Text -> GHC.Int.Int64
lines :: Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Lazy.Text]
map :: (Char -> Char) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
mapAccumL :: forall a. (a -> Char -> (a, Char)) -> a -> Data.Text.Internal.Lazy.Text -> (a, Data.Text.Internal.Lazy.Text)
mapAccumR :: forall a. (a -> Char -> (a, Char)) -> a -> Data.Text.Internal.Lazy.Text -> (a, Data.Text.Internal.Lazy.Text)
maximum :: Data.Text.Internal.Lazy.Text -> Char
minimum :: Data.Text.Internal.Lazy.Text -> Char
null :: Data.Text.Internal.Lazy.Text -> Bool
pack :: String -> Data.Text.Internal.Lazy.Text
partition :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> (Data.Text.Internal.Lazy.Text, Data.Text.Internal.Lazy.Text)
repeat :: Char -> Data.Text.Internal.Lazy.Text
replace :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
replicate :: GHC.Int.Int64 -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
reverse :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
scanl :: (Char -> Char -> Char) -> Char -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
scanl1 :: (Char -> Char -> Char) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
scanr :: (Char -> Char -> Char) -> Char -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
scanr1 :: (Char -> Char -> Char) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
singleton :: Char -> Data.Text.Internal.Lazy.Text
snoc :: Data.Text.Internal.Lazy.Text -> Char -> Data.Text.Internal.Lazy.Text
span :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> (Data.Text.Internal.Lazy.Text, Data.Text.Internal.Lazy.Text)
split :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Lazy.Text]
splitAt :: GHC.Int.Int64 -> Data.Text.Internal.Lazy.Text -> (Data.Text.Internal.Lazy.Text, Data.Text.Internal.Lazy.Text)
splitOn :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Lazy.Text]
strip :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
stripEnd :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
stripPrefix :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> Maybe Data.Text.Internal.Lazy.Text
stripStart :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
stripSuffix :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> Maybe Data.Text.Internal.Lazy.Text
tail :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
tails :: Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Lazy.Text]
take :: GHC.Int.Int64 -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
takeEnd :: GHC.Int.Int64 -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
takeWhile :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
takeWhileEnd :: (Char -> Bool) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
toCaseFold :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
toChunks :: Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Text]
toLower :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
toStrict :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Text
toTitle :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
toUpper :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
transpose :: [Data.Text.Internal.Lazy.Text] -> [Data.Text.Internal.Lazy.Text]
uncons :: Data.Text.Internal.Lazy.Text -> Maybe (Char, Data.Text.Internal.Lazy.Text)
unfoldr :: forall a. (a -> Maybe (Char, a)) -> a -> Data.Text.Internal.Lazy.Text
unfoldrN :: forall a. GHC.Int.Int64 -> (a -> Maybe (Char, a)) -> a -> Data.Text.Internal.Lazy.Text
unlines :: [Data.Text.Internal.Lazy.Text] -> Data.Text.Internal.Lazy.Text
unpack :: Data.Text.Internal.Lazy.Text -> String
unsnoc :: Data.Text.Internal.Lazy.Text -> Maybe (Data.Text.Internal.Lazy.Text, Char)
unwords :: [Data.Text.Internal.Lazy.Text] -> Data.Text.Internal.Lazy.Text
words :: Data.Text.Internal.Lazy.Text -> [Data.Text.Internal.Lazy.Text]
zip :: Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> [(Char, Char)]
zipWith :: (Char -> Char -> Char) -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text -> Data.Text.Internal.Lazy.Text
instance Data.Data.Data Data.Text.Internal.Lazy.Text	--; orphan Data Text
instance Eq Data.Text.Internal.Lazy.Text	--; orphan Eq Text
instance GHC.Exts.IsList Data.Text.Internal.Lazy.Text	--; orphan IsList Text
instance IsString Data.Text.Internal.Lazy.Text	--; orphan IsString Text
instance Monoid Data.Text.Internal.Lazy.Text	--; orphan Monoid Text
instance Control.DeepSeq.NFData Data.Text.Internal.Lazy.Text	--; orphan NFData Text
instance Ord Data.Text.Internal.Lazy.Text	--; orphan Ord Text
instance Text.Printf.PrintfArg Data.Text.Internal.Lazy.Text	--; orphan PrintfArg Text
instance Read Data.Text.Internal.Lazy.Text	--; orphan Read Text
instance Semigroup Data.Text.Internal.Lazy.Text	--; orphan Semigroup Text
instance Show Data.Text.Internal.Lazy.Text	--; orphan Show Text
type instance GHC.Exts.Item Data.Text.Internal.Lazy.Text = Char	--; orphan Item Text
