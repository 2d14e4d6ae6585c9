module Data.ByteString.Lazy.Char8 (
  Data.ByteString.Lazy.append,
  Data.ByteString.Lazy.appendFile,
  Data.ByteString.Lazy.concat,
  Data.ByteString.Lazy.copy,
  Data.ByteString.Lazy.cycle,
  Data.ByteString.Lazy.drop,
  Data.ByteString.Lazy.empty,
  Data.ByteString.Lazy.fromChunks,
  Data.ByteString.Lazy.fromStrict,
  Data.ByteString.Lazy.getContents,
  Data.ByteString.Lazy.group,
  Data.ByteString.Lazy.hGet,
  Data.ByteString.Lazy.hGetContents,
  Data.ByteString.Lazy.hGetNonBlocking,
  Data.ByteString.Lazy.hPut,
  Data.ByteString.Lazy.hPutNonBlocking,
  Data.ByteString.Lazy.hPutStr,
  Data.ByteString.Lazy.init,
  Data.ByteString.Lazy.inits,
  Data.ByteString.Lazy.interact,
  Data.ByteString.Lazy.intercalate,
  Data.ByteString.Lazy.isPrefixOf,
  Data.ByteString.Lazy.isSuffixOf,
  Data.ByteString.Lazy.length,
  Data.ByteString.Lazy.null,
  Data.ByteString.Lazy.putStr,
  Data.ByteString.Lazy.readFile,
  Data.ByteString.Lazy.reverse,
  Data.ByteString.Lazy.splitAt,
  Data.ByteString.Lazy.stripPrefix,
  Data.ByteString.Lazy.stripSuffix,
  Data.ByteString.Lazy.tail,
  Data.ByteString.Lazy.tails,
  Data.ByteString.Lazy.take,
  Data.ByteString.Lazy.toChunks,
  Data.ByteString.Lazy.toStrict,
  Data.ByteString.Lazy.transpose,
  Data.ByteString.Lazy.writeFile,
  all,
  any,
  break,
  concatMap,
  cons,
  cons',
  count,
  dropWhile,
  elem,
  elemIndex,
  elemIndices,
  filter,
  find,
  findIndex,
  findIndices,
  foldl,
  foldl',
  foldl1,
  foldl1',
  foldr,
  foldr1,
  groupBy,
  hPutStrLn,
  head,
  index,
  intersperse,
  iterate,
  last,
  lines,
  map,
  mapAccumL,
  mapAccumR,
  maximum,
  minimum,
  notElem,
  pack,
  partition,
  putStrLn,
  readInt,
  readInteger,
  repeat,
  replicate,
  scanl,
  singleton,
  snoc,
  span,
  split,
  splitWith,
  takeWhile,
  uncons,
  unfoldr,
  unlines,
  unpack,
  unsnoc,
  unwords,
  words,
  zip,
  zipWith,
  Data.ByteString.Lazy.Internal.ByteString,
  ) where
all :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Bool
any :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Bool
break :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> (Data.ByteString.Lazy.Internal.ByteString, Data.ByteString.Lazy.Internal.ByteString)
concatMap :: (Char -> Data.ByteString.Lazy.Internal.ByteString) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
cons :: Char -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString; infixr 5 `cons`
cons' :: Char -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString; infixr 5 `cons'`
count :: Char -> Data.ByteString.Lazy.Internal.ByteString -> GHC.Int.Int64
dropWhile :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
elem :: Char -> Data.ByteString.Lazy.Internal.ByteString -> Bool
elemIndex :: Char -> Data.ByteString.Lazy.Internal.ByteString -> Maybe GHC.Int.Int64
elemIndices :: Char -> Data.ByteString.Lazy.Internal.ByteString -> [GHC.Int.Int64]
filter :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
find :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Maybe Char
findIndex :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Maybe GHC.Int.Int64
findIndices :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> [GHC.Int.Int64]
foldl :: forall a. (a -> Char -> a) -> a -> Data.ByteString.Lazy.Internal.ByteString -> a
foldl' :: forall a. (a -> Char -> a) -> a -> Data.ByteString.Lazy.Internal.ByteString -> a
foldl1 :: (Char -> Char -> Char) -> Data.ByteString.Lazy.Internal.ByteString -> Char
foldl1' :: (Char -> Char -> Char) -> Data.ByteString.Lazy.Internal.ByteString -> Char
foldr :: forall a. (Char -> a -> a) -> a -> Data.ByteString.Lazy.Internal.ByteString -> a
foldr1 :: (Char -> Char -> Char) -> Data.ByteString.Lazy.Internal.ByteString -> Char
groupBy :: (Char -> Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
hPutStrLn :: GHC.IO.Handle.Types.Handle -> Data.ByteString.Lazy.Internal.ByteString -> IO ()
head :: Data.ByteString.Lazy.Internal.ByteString -> Char
index :: Data.ByteString.Lazy.Internal.ByteString -> GHC.Int.Int64 -> Char
intersperse :: Char -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
iterate :: (Char -> Char) -> Char -> Data.ByteString.Lazy.Internal.ByteString
last :: Data.ByteString.Lazy.Internal.ByteString -> Char
lines :: Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
map :: (Char -> Char) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
mapAccumL :: forall acc. (acc -> Char -> (acc, Char)) -> acc -> Data.ByteString.Lazy.Internal.ByteString -> (acc, Data.ByteString.Lazy.Internal.ByteString)
mapAccumR :: forall acc. (acc -> Char -> (acc, Char)) -> acc -> Data.ByteString.Lazy.Internal.ByteString -> (acc, Data.ByteString.Lazy.Internal.ByteString)
maximum :: Data.ByteString.Lazy.Internal.ByteString -> Char
minimum :: Data.ByteString.Lazy.Internal.ByteString -> Char
notElem :: Char -> Data.ByteString.Lazy.Internal.ByteString -> Bool
pack :: [Char] -> Data.ByteString.Lazy.Internal.ByteString
partition :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> (Data.ByteString.Lazy.Internal.ByteString, Data.ByteString.Lazy.Internal.ByteString)
putStrLn :: Data.ByteString.Lazy.Internal.ByteString -> IO ()
readInt :: Data.ByteString.Lazy.Internal.ByteString -> Maybe (Int, Data.ByteString.Lazy.Internal.ByteString)
readInteger :: Data.ByteString.Lazy.Internal.ByteString -> Maybe (Integer, Data.ByteString.Lazy.Internal.ByteString)
repeat :: Char -> Data.ByteString.Lazy.Internal.ByteString
replicate :: GHC.Int.Int64 -> Char -> Data.ByteString.Lazy.Internal.ByteString
scanl :: (Char -> Char -> Char) -> Char -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
singleton :: Char -> Data.ByteString.Lazy.Internal.ByteString
snoc :: Data.ByteString.Lazy.Internal.ByteString -> Char -> Data.ByteString.Lazy.Internal.ByteString; infixl 5 `snoc`
span :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> (Data.ByteString.Lazy.Internal.ByteString, Data.ByteString.Lazy.Internal.ByteString)
split :: Char -> Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
splitWith :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
takeWhile :: (Char -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
uncons :: Data.ByteString.Lazy.Internal.ByteString -> Maybe (Char, Data.ByteString.Lazy.Internal.ByteString)
unfoldr :: forall a. (a -> Maybe (Char, a)) -> a -> Data.ByteString.Lazy.Internal.ByteString
unlines :: [Data.ByteString.Lazy.Internal.ByteString] -> Data.ByteString.Lazy.Internal.ByteString
unpack :: Data.ByteString.Lazy.Internal.ByteString -> [Char]
unsnoc :: Data.ByteString.Lazy.Internal.ByteString -> Maybe (Data.ByteString.Lazy.Internal.ByteString, Char)
unwords :: [Data.ByteString.Lazy.Internal.ByteString] -> Data.ByteString.Lazy.Internal.ByteString
words :: Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
zip :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString -> [(Char, Char)]
zipWith :: forall a. (Char -> Char -> a) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString -> [a]
