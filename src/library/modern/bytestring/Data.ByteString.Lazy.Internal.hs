module Data.ByteString.Lazy.Internal (
  checkInvariant,
  chunk,
  chunkOverhead,
  defaultChunkSize,
  foldlChunks,
  foldrChunks,
  invariant,
  packBytes,
  packChars,
  smallChunkSize,
  unpackBytes,
  unpackChars,
  ByteString (Chunk, Empty),
  ) where
data ByteString = Empty | Chunk !Data.ByteString.Internal.ByteString ByteString	-- ByteString Empty Chunk
checkInvariant :: ByteString -> ByteString
chunk :: Data.ByteString.Internal.ByteString -> ByteString -> ByteString
chunkOverhead :: Int
defaultChunkSize :: Int
foldlChunks :: forall a. (a -> Data.ByteString.Internal.ByteString -> a) -> a -> ByteString -> a
foldrChunks :: forall a. (Data.ByteString.Internal.ByteString -> a -> a) -> a -> ByteString -> a
invariant :: ByteString -> Bool
packBytes :: [GHC.Word.Word8] -> ByteString
packChars :: [Char] -> ByteString
smallChunkSize :: Int
unpackBytes :: ByteString -> [GHC.Word.Word8]
unpackChars :: ByteString -> [Char]
instance Data.Data.Data ByteString	--; Data ByteString
instance Eq ByteString	--; Eq ByteString
instance GHC.Exts.IsList ByteString	--; IsList ByteString
instance IsString ByteString	--; IsString ByteString
instance Monoid ByteString	--; Monoid ByteString
instance Control.DeepSeq.NFData ByteString	--; NFData ByteString
instance Ord ByteString	--; Ord ByteString
instance Read ByteString	--; Read ByteString
instance Semigroup ByteString	--; Semigroup ByteString
instance Show ByteString	--; Show ByteString
type instance GHC.Exts.Item ByteString = GHC.Word.Word8	--; Item ByteString
