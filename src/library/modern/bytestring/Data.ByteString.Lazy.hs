module Data.ByteString.Lazy (
  all,
  any,
  append,
  appendFile,
  break,
  concat,
  concatMap,
  cons,
  cons',
  copy,
  count,
  cycle,
  drop,
  dropWhile,
  elem,
  elemIndex,
  elemIndexEnd,
  elemIndices,
  empty,
  filter,
  find,
  findIndex,
  findIndexEnd,
  findIndices,
  foldl,
  foldl',
  foldl1,
  foldl1',
  foldr,
  foldr1,
  fromChunks,
  fromStrict,
  getContents,
  group,
  groupBy,
  hGet,
  hGetContents,
  hGetNonBlocking,
  hPut,
  hPutNonBlocking,
  hPutStr,
  head,
  index,
  init,
  inits,
  interact,
  intercalate,
  intersperse,
  isPrefixOf,
  isSuffixOf,
  iterate,
  last,
  length,
  map,
  mapAccumL,
  mapAccumR,
  maximum,
  minimum,
  notElem,
  null,
  pack,
  partition,
  putStr,
  putStrLn,
  readFile,
  repeat,
  replicate,
  reverse,
  scanl,
  singleton,
  snoc,
  span,
  split,
  splitAt,
  splitWith,
  stripPrefix,
  stripSuffix,
  tail,
  tails,
  take,
  takeWhile,
  toChunks,
  toStrict,
  transpose,
  uncons,
  unfoldr,
  unpack,
  unsnoc,
  unzip,
  writeFile,
  zip,
  zipWith,
  Data.ByteString.Lazy.Internal.foldlChunks,
  Data.ByteString.Lazy.Internal.foldrChunks,
  Data.ByteString.Lazy.Internal.ByteString,
  ) where
all :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Bool
any :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Bool
append :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
appendFile :: FilePath -> Data.ByteString.Lazy.Internal.ByteString -> IO ()
break :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> (Data.ByteString.Lazy.Internal.ByteString, Data.ByteString.Lazy.Internal.ByteString)
concat :: [Data.ByteString.Lazy.Internal.ByteString] -> Data.ByteString.Lazy.Internal.ByteString
concatMap :: (GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
cons :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString; infixr 5 `cons`
cons' :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString; infixr 5 `cons'`
copy :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
count :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> GHC.Int.Int64
cycle :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
drop :: GHC.Int.Int64 -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
dropWhile :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
elem :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> Bool
elemIndex :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> Maybe GHC.Int.Int64
elemIndexEnd :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> Maybe GHC.Int.Int64
elemIndices :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> [GHC.Int.Int64]
empty :: Data.ByteString.Lazy.Internal.ByteString
filter :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
find :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Maybe GHC.Word.Word8
findIndex :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Maybe GHC.Int.Int64
findIndexEnd :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Maybe GHC.Int.Int64
findIndices :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> [GHC.Int.Int64]
foldl :: forall a. (a -> GHC.Word.Word8 -> a) -> a -> Data.ByteString.Lazy.Internal.ByteString -> a
foldl' :: forall a. (a -> GHC.Word.Word8 -> a) -> a -> Data.ByteString.Lazy.Internal.ByteString -> a
foldl1 :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Lazy.Internal.ByteString -> GHC.Word.Word8
foldl1' :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Lazy.Internal.ByteString -> GHC.Word.Word8
foldr :: forall a. (GHC.Word.Word8 -> a -> a) -> a -> Data.ByteString.Lazy.Internal.ByteString -> a
foldr1 :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Lazy.Internal.ByteString -> GHC.Word.Word8
fromChunks :: [Data.ByteString.Internal.ByteString] -> Data.ByteString.Lazy.Internal.ByteString
fromStrict :: Data.ByteString.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
getContents :: IO Data.ByteString.Lazy.Internal.ByteString
group :: Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
groupBy :: (GHC.Word.Word8 -> GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
hGet :: GHC.IO.Handle.Types.Handle -> Int -> IO Data.ByteString.Lazy.Internal.ByteString
hGetContents :: GHC.IO.Handle.Types.Handle -> IO Data.ByteString.Lazy.Internal.ByteString
hGetNonBlocking :: GHC.IO.Handle.Types.Handle -> Int -> IO Data.ByteString.Lazy.Internal.ByteString
hPut :: GHC.IO.Handle.Types.Handle -> Data.ByteString.Lazy.Internal.ByteString -> IO ()
hPutNonBlocking :: GHC.IO.Handle.Types.Handle -> Data.ByteString.Lazy.Internal.ByteString -> IO Data.ByteString.Lazy.Internal.ByteString
hPutStr :: GHC.IO.Handle.Types.Handle -> Data.ByteString.Lazy.Internal.ByteString -> IO ()
head :: Data.ByteString.Lazy.Internal.ByteString -> GHC.Word.Word8
index :: Data.ByteString.Lazy.Internal.ByteString -> GHC.Int.Int64 -> GHC.Word.Word8
init :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
inits :: Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
interact :: (Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString) -> IO ()
intercalate :: Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString] -> Data.ByteString.Lazy.Internal.ByteString
intersperse :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
isPrefixOf :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString -> Bool
isSuffixOf :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString -> Bool
iterate :: (GHC.Word.Word8 -> GHC.Word.Word8) -> GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString
last :: Data.ByteString.Lazy.Internal.ByteString -> GHC.Word.Word8
length :: Data.ByteString.Lazy.Internal.ByteString -> GHC.Int.Int64
map :: (GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
mapAccumL :: forall acc. (acc -> GHC.Word.Word8 -> (acc, GHC.Word.Word8)) -> acc -> Data.ByteString.Lazy.Internal.ByteString -> (acc, Data.ByteString.Lazy.Internal.ByteString)
mapAccumR :: forall acc. (acc -> GHC.Word.Word8 -> (acc, GHC.Word.Word8)) -> acc -> Data.ByteString.Lazy.Internal.ByteString -> (acc, Data.ByteString.Lazy.Internal.ByteString)
maximum :: Data.ByteString.Lazy.Internal.ByteString -> GHC.Word.Word8
minimum :: Data.ByteString.Lazy.Internal.ByteString -> GHC.Word.Word8
notElem :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> Bool
null :: Data.ByteString.Lazy.Internal.ByteString -> Bool
pack :: [GHC.Word.Word8] -> Data.ByteString.Lazy.Internal.ByteString
partition :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> (Data.ByteString.Lazy.Internal.ByteString, Data.ByteString.Lazy.Internal.ByteString)
putStr :: Data.ByteString.Lazy.Internal.ByteString -> IO ()
putStrLn :: Data.ByteString.Lazy.Internal.ByteString -> IO ()
readFile :: FilePath -> IO Data.ByteString.Lazy.Internal.ByteString
repeat :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString
replicate :: GHC.Int.Int64 -> GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString
reverse :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
scanl :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
singleton :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString
snoc :: Data.ByteString.Lazy.Internal.ByteString -> GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString; infixl 5 `snoc`
span :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> (Data.ByteString.Lazy.Internal.ByteString, Data.ByteString.Lazy.Internal.ByteString)
split :: GHC.Word.Word8 -> Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
splitAt :: GHC.Int.Int64 -> Data.ByteString.Lazy.Internal.ByteString -> (Data.ByteString.Lazy.Internal.ByteString, Data.ByteString.Lazy.Internal.ByteString)
splitWith :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
stripPrefix :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString -> Maybe Data.ByteString.Lazy.Internal.ByteString
stripSuffix :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString -> Maybe Data.ByteString.Lazy.Internal.ByteString
tail :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
tails :: Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Lazy.Internal.ByteString]
take :: GHC.Int.Int64 -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
takeWhile :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString
toChunks :: Data.ByteString.Lazy.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
toStrict :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Internal.ByteString
transpose :: [Data.ByteString.Lazy.Internal.ByteString] -> [Data.ByteString.Lazy.Internal.ByteString]
uncons :: Data.ByteString.Lazy.Internal.ByteString -> Maybe (GHC.Word.Word8, Data.ByteString.Lazy.Internal.ByteString)
unfoldr :: forall a. (a -> Maybe (GHC.Word.Word8, a)) -> a -> Data.ByteString.Lazy.Internal.ByteString
unpack :: Data.ByteString.Lazy.Internal.ByteString -> [GHC.Word.Word8]
unsnoc :: Data.ByteString.Lazy.Internal.ByteString -> Maybe (Data.ByteString.Lazy.Internal.ByteString, GHC.Word.Word8)
unzip :: [(GHC.Word.Word8, GHC.Word.Word8)] -> (Data.ByteString.Lazy.Internal.ByteString, Data.ByteString.Lazy.Internal.ByteString)
writeFile :: FilePath -> Data.ByteString.Lazy.Internal.ByteString -> IO ()
zip :: Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString -> [(GHC.Word.Word8, GHC.Word.Word8)]
zipWith :: forall a. (GHC.Word.Word8 -> GHC.Word.Word8 -> a) -> Data.ByteString.Lazy.Internal.ByteString -> Data.ByteString.Lazy.Internal.ByteString -> [a]
