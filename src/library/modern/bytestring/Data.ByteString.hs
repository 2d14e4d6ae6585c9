module Data.ByteString (
  all,
  any,
  append,
  appendFile,
  break,
  breakByte,
  breakEnd,
  breakSubstring,
  concat,
  concatMap,
  cons,
  copy,
  count,
  drop,
  dropWhile,
  dropWhileEnd,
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
  findSubstring,
  findSubstrings,
  foldl,
  foldl',
  foldl1,
  foldl1',
  foldr,
  foldr',
  foldr1,
  foldr1',
  getContents,
  getLine,
  group,
  groupBy,
  hGet,
  hGetContents,
  hGetLine,
  hGetNonBlocking,
  hGetSome,
  hPut,
  hPutNonBlocking,
  hPutStr,
  hPutStrLn,
  head,
  index,
  init,
  inits,
  interact,
  intercalate,
  intersperse,
  isInfixOf,
  isPrefixOf,
  isSuffixOf,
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
  packCString,
  packCStringLen,
  partition,
  putStr,
  putStrLn,
  readFile,
  replicate,
  reverse,
  scanl,
  scanl1,
  scanr,
  scanr1,
  singleton,
  snoc,
  sort,
  span,
  spanEnd,
  split,
  splitAt,
  splitWith,
  stripPrefix,
  stripSuffix,
  tail,
  tails,
  take,
  takeWhile,
  takeWhileEnd,
  transpose,
  uncons,
  unfoldr,
  unfoldrN,
  unpack,
  unsnoc,
  unzip,
  useAsCString,
  useAsCStringLen,
  writeFile,
  zip,
  zipWith,
  Data.ByteString.Internal.ByteString,
  ) where
all :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> Bool
any :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> Bool
append :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
appendFile :: FilePath -> Data.ByteString.Internal.ByteString -> IO ()
break :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
breakByte :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
breakEnd :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
breakSubstring :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
concat :: [Data.ByteString.Internal.ByteString] -> Data.ByteString.Internal.ByteString
concatMap :: (GHC.Word.Word8 -> Data.ByteString.Internal.ByteString) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
cons :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString; infixr 5 `cons`
copy :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
count :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> Int
drop :: Int -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
dropWhile :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
dropWhileEnd :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
elem :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> Bool
elemIndex :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> Maybe Int
elemIndexEnd :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> Maybe Int
elemIndices :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> [Int]
empty :: Data.ByteString.Internal.ByteString
filter :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
find :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> Maybe GHC.Word.Word8
findIndex :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> Maybe Int
findIndexEnd :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> Maybe Int
findIndices :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> [Int]
findSubstring :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> Maybe Int
findSubstrings :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> [Int]
foldl :: forall a. (a -> GHC.Word.Word8 -> a) -> a -> Data.ByteString.Internal.ByteString -> a
foldl' :: forall a. (a -> GHC.Word.Word8 -> a) -> a -> Data.ByteString.Internal.ByteString -> a
foldl1 :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Internal.ByteString -> GHC.Word.Word8
foldl1' :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Internal.ByteString -> GHC.Word.Word8
foldr :: forall a. (GHC.Word.Word8 -> a -> a) -> a -> Data.ByteString.Internal.ByteString -> a
foldr' :: forall a. (GHC.Word.Word8 -> a -> a) -> a -> Data.ByteString.Internal.ByteString -> a
foldr1 :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Internal.ByteString -> GHC.Word.Word8
foldr1' :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Internal.ByteString -> GHC.Word.Word8
getContents :: IO Data.ByteString.Internal.ByteString
getLine :: IO Data.ByteString.Internal.ByteString
group :: Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
groupBy :: (GHC.Word.Word8 -> GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
hGet :: GHC.IO.Handle.Types.Handle -> Int -> IO Data.ByteString.Internal.ByteString
hGetContents :: GHC.IO.Handle.Types.Handle -> IO Data.ByteString.Internal.ByteString
hGetLine :: GHC.IO.Handle.Types.Handle -> IO Data.ByteString.Internal.ByteString
hGetNonBlocking :: GHC.IO.Handle.Types.Handle -> Int -> IO Data.ByteString.Internal.ByteString
hGetSome :: GHC.IO.Handle.Types.Handle -> Int -> IO Data.ByteString.Internal.ByteString
hPut :: GHC.IO.Handle.Types.Handle -> Data.ByteString.Internal.ByteString -> IO ()
hPutNonBlocking :: GHC.IO.Handle.Types.Handle -> Data.ByteString.Internal.ByteString -> IO Data.ByteString.Internal.ByteString
hPutStr :: GHC.IO.Handle.Types.Handle -> Data.ByteString.Internal.ByteString -> IO ()
hPutStrLn :: GHC.IO.Handle.Types.Handle -> Data.ByteString.Internal.ByteString -> IO ()
head :: Data.ByteString.Internal.ByteString -> GHC.Word.Word8
index :: Data.ByteString.Internal.ByteString -> Int -> GHC.Word.Word8
init :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
inits :: Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
interact :: (Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString) -> IO ()
intercalate :: Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString] -> Data.ByteString.Internal.ByteString
intersperse :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
isInfixOf :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> Bool
isPrefixOf :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> Bool
isSuffixOf :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> Bool
last :: Data.ByteString.Internal.ByteString -> GHC.Word.Word8
length :: Data.ByteString.Internal.ByteString -> Int
map :: (GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
mapAccumL :: forall acc. (acc -> GHC.Word.Word8 -> (acc, GHC.Word.Word8)) -> acc -> Data.ByteString.Internal.ByteString -> (acc, Data.ByteString.Internal.ByteString)
mapAccumR :: forall acc. (acc -> GHC.Word.Word8 -> (acc, GHC.Word.Word8)) -> acc -> Data.ByteString.Internal.ByteString -> (acc, Data.ByteString.Internal.ByteString)
maximum :: Data.ByteString.Internal.ByteString -> GHC.Word.Word8
minimum :: Data.ByteString.Internal.ByteString -> GHC.Word.Word8
notElem :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> Bool
null :: Data.ByteString.Internal.ByteString -> Bool
pack :: [GHC.Word.Word8] -> Data.ByteString.Internal.ByteString
packCString :: Foreign.C.String.CString -> IO Data.ByteString.Internal.ByteString
packCStringLen :: Foreign.C.String.CStringLen -> IO Data.ByteString.Internal.ByteString
partition :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
putStr :: Data.ByteString.Internal.ByteString -> IO ()
putStrLn :: Data.ByteString.Internal.ByteString -> IO ()
readFile :: FilePath -> IO Data.ByteString.Internal.ByteString
replicate :: Int -> GHC.Word.Word8 -> Data.ByteString.Internal.ByteString
reverse :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
scanl :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
scanl1 :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
scanr :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
scanr1 :: (GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
singleton :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString
snoc :: Data.ByteString.Internal.ByteString -> GHC.Word.Word8 -> Data.ByteString.Internal.ByteString; infixl 5 `snoc`
sort :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
span :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
spanEnd :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
split :: GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
splitAt :: Int -> Data.ByteString.Internal.ByteString -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
splitWith :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
stripPrefix :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> Maybe Data.ByteString.Internal.ByteString
stripSuffix :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> Maybe Data.ByteString.Internal.ByteString
tail :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
tails :: Data.ByteString.Internal.ByteString -> [Data.ByteString.Internal.ByteString]
take :: Int -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
takeWhile :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
takeWhileEnd :: (GHC.Word.Word8 -> Bool) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString
transpose :: [Data.ByteString.Internal.ByteString] -> [Data.ByteString.Internal.ByteString]
uncons :: Data.ByteString.Internal.ByteString -> Maybe (GHC.Word.Word8, Data.ByteString.Internal.ByteString)
unfoldr :: forall a. (a -> Maybe (GHC.Word.Word8, a)) -> a -> Data.ByteString.Internal.ByteString
unfoldrN :: forall a. Int -> (a -> Maybe (GHC.Word.Word8, a)) -> a -> (Data.ByteString.Internal.ByteString, Maybe a)
unpack :: Data.ByteString.Internal.ByteString -> [GHC.Word.Word8]
unsnoc :: Data.ByteString.Internal.ByteString -> Maybe (Data.ByteString.Internal.ByteString, GHC.Word.Word8)
unzip :: [(GHC.Word.Word8, GHC.Word.Word8)] -> (Data.ByteString.Internal.ByteString, Data.ByteString.Internal.ByteString)
useAsCString :: forall a. Data.ByteString.Internal.ByteString -> (Foreign.C.String.CString -> IO a) -> IO a
useAsCStringLen :: forall a. Data.ByteString.Internal.ByteString -> (Foreign.C.String.CStringLen -> IO a) -> IO a
writeFile :: FilePath -> Data.ByteString.Internal.ByteString -> IO ()
zip :: Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> [(GHC.Word.Word8, GHC.Word.Word8)]
zipWith :: forall a. (GHC.Word.Word8 -> GHC.Word.Word8 -> a) -> Data.ByteString.Internal.ByteString -> Data.ByteString.Internal.ByteString -> [a]
