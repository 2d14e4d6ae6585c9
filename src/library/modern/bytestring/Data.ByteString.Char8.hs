module Data.ByteString.Char8 (
  Data.ByteString.append,
  Data.ByteString.appendFile,
  Data.ByteString.breakSubstring,
  Data.ByteString.concat,
  Data.ByteString.copy,
  Data.ByteString.drop,
  Data.ByteString.empty,
  Data.ByteString.findSubstring,
  Data.ByteString.findSubstrings,
  Data.ByteString.getContents,
  Data.ByteString.getLine,
  Data.ByteString.group,
  Data.ByteString.hGet,
  Data.ByteString.hGetContents,
  Data.ByteString.hGetLine,
  Data.ByteString.hGetNonBlocking,
  Data.ByteString.hGetSome,
  Data.ByteString.hPut,
  Data.ByteString.hPutNonBlocking,
  Data.ByteString.hPutStr,
  Data.ByteString.init,
  Data.ByteString.inits,
  Data.ByteString.interact,
  Data.ByteString.intercalate,
  Data.ByteString.isInfixOf,
  Data.ByteString.isPrefixOf,
  Data.ByteString.isSuffixOf,
  Data.ByteString.length,
  Data.ByteString.null,
  Data.ByteString.packCString,
  Data.ByteString.packCStringLen,
  Data.ByteString.putStr,
  Data.ByteString.readFile,
  Data.ByteString.reverse,
  Data.ByteString.sort,
  Data.ByteString.splitAt,
  Data.ByteString.stripPrefix,
  Data.ByteString.stripSuffix,
  Data.ByteString.tail,
  Data.ByteString.tails,
  Data.ByteString.take,
  Data.ByteString.transpose,
  Data.ByteString.useAsCString,
  Data.ByteString.useAsCStringLen,
  Data.ByteString.writeFile,
  all,
  any,
  break,
  breakEnd,
  concatMap,
  cons,
  count,
  dropSpace,
  dropWhile,
  dropWhileEnd,
  elem,
  elemIndex,
  elemIndexEnd,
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
  foldr',
  foldr1,
  foldr1',
  groupBy,
  hPutStrLn,
  head,
  index,
  intersperse,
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
  replicate,
  scanl,
  scanl1,
  scanr,
  scanr1,
  singleton,
  snoc,
  span,
  spanEnd,
  split,
  splitWith,
  strip,
  takeWhile,
  takeWhileEnd,
  uncons,
  unfoldr,
  unfoldrN,
  unlines,
  unpack,
  unsnoc,
  unwords,
  unzip,
  words,
  zip,
  zipWith,
  Data.ByteString.Internal.ByteString,
  ) where
all :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> Bool
any :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> Bool
break :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
breakEnd :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
concatMap :: (Char -> Data.ByteString.Internal.ByteString) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
cons :: Char -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString; infixr 5 `cons`
count :: Char -> Data.ByteString.Internal.ByteString -> Int
dropSpace :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
dropWhile :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
dropWhileEnd :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
elem :: Char -> Data.ByteString.Internal.ByteString -> Bool
elemIndex :: Char -> Data.ByteString.Internal.ByteString -> Maybe Int
elemIndexEnd :: Char -> Data.ByteString.Internal.ByteString -> Maybe Int
elemIndices :: Char -> Data.ByteString.Internal.ByteString -> [Int]
filter :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
find :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> Maybe Char
findIndex :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> Maybe Int
findIndices :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> [Int]
foldl :: forall a. (a -> Char -> a) -> a -> Data.ByteString.Internal.ByteString -> a
foldl' :: forall a. (a -> Char -> a) -> a -> Data.ByteString.Internal.ByteString -> a
foldl1 :: (Char -> Char -> Char) -> Data.ByteString.Internal.ByteString -> Char
foldl1' :: (Char -> Char -> Char) -> Data.ByteString.Internal.ByteString -> Char
foldr :: forall a. (Char -> a -> a) -> a -> Data.ByteString.Internal.ByteString -> a
foldr' :: forall a. (Char -> a -> a) -> a -> Data.ByteString.Internal.ByteString -> a
foldr1 :: (Char -> Char -> Char) -> Data.ByteString.Internal.ByteString -> Char
foldr1' :: (Char -> Char -> Char) -> Data.ByteString.Internal.ByteString -> Char
groupBy :: (Char -> Char -> Bool) -> Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
hPutStrLn :: GHC.IO.Handle.Types.Handle -> Data.ByteString.Internal.ByteString -> IO ()
head :: Data.ByteString.Internal.ByteString -> Char
index :: Data.ByteString.Internal.ByteString -> Int -> Char
intersperse :: Char -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
last :: Data.ByteString.Internal.ByteString -> Char
lines :: Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
map :: (Char -> Char) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
mapAccumL :: forall acc. (acc -> Char -> (acc, Char)) -> acc -> Data.ByteString.Internal.ByteString -> (acc, Data.ByteString.Internal.ByteString)
mapAccumR :: forall acc. (acc -> Char -> (acc, Char)) -> acc -> Data.ByteString.Internal.ByteString -> (acc, Data.ByteString.Internal.ByteString)
maximum :: Data.ByteString.Internal.ByteString -> Char
minimum :: Data.ByteString.Internal.ByteString -> Char
notElem :: Char -> Data.ByteString.Internal.ByteString -> Bool
pack :: String -> Data.ByteString.Internal.ByteString
partition :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
putStrLn :: Data.ByteString.Internal.ByteString -> IO ()
readInt :: Data.ByteString.Internal.ByteString -> Maybe (Int, Data.ByteString.Internal.ByteString)
readInteger :: Data.ByteString.Internal.ByteString -> Maybe (Integer, Data.ByteString.Internal.ByteString)
replicate :: Int -> Char -> Data.ByteString.Internal.ByteString
scanl :: (Char -> Char -> Char) -> Char -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
scanl1 :: (Char -> Char -> Char) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
scanr :: (Char -> Char -> Char) -> Char -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
scanr1 :: (Char -> Char -> Char) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
singleton :: Char -> Data.ByteString.Internal.ByteString
snoc :: Data.ByteString.Internal.ByteString -> Char -> Data.ByteString.Internal.ByteString; infixl 5 `snoc`
span :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
spanEnd :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
split :: Char -> Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
splitWith :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
strip :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
takeWhile :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
takeWhileEnd :: (Char -> Bool) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
uncons :: Data.ByteString.Internal.ByteString -> Maybe (Char, Data.ByteString.Internal.ByteString)
unfoldr :: forall a. (a -> Maybe (Char, a)) -> a -> Data.ByteString.Internal.ByteString
unfoldrN :: forall a. Int -> (a -> Maybe (Char, a)) -> a -> (Data.ByteString.Internal.ByteString, Maybe a)
unlines :: [Data.ByteString.Internal.ByteString] -> Data.ByteString.Internal.ByteString
unpack :: Data.ByteString.Internal.ByteString -> [Char]
unsnoc :: Data.ByteString.Internal.ByteString -> Maybe (Data.ByteString.Internal.ByteString, Char)
unwords :: [Data.ByteString.Internal.ByteString] -> Data.ByteString.Internal.ByteString
unzip :: [(Char, Char)] -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
words :: Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
zip :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> [(Char, Char)]
zipWith :: forall a. (Char -> Char -> a) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> [a]
