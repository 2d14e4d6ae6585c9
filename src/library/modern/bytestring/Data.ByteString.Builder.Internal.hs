module Data.ByteString.Builder.Internal (
  append,
  bufferFull,
  bufferSize,
  buildStepToCIOS,
  builder,
  byteString,
  byteStringCopy,
  byteStringFromBuffer,
  byteStringInsert,
  byteStringThreshold,
  ciosToLazyByteString,
  ciosUnitToLazyByteString,
  customStrategy,
  done,
  empty,
  ensureFree,
  fillWithBuildStep,
  finalBuildStep,
  flush,
  fromPut,
  hPut,
  insertChunk,
  lazyByteString,
  lazyByteStringCopy,
  lazyByteStringInsert,
  lazyByteStringThreshold,
  maximalCopySize,
  newBuffer,
  put,
  putBuilder,
  putToLazyByteString,
  putToLazyByteStringWith,
  runBuilder,
  runBuilderWith,
  runPut,
  safeStrategy,
  shortByteString,
  toLazyByteStringWith,
  untrimmedStrategy,
  Data.ByteString.Lazy.Internal.chunkOverhead,
  Data.ByteString.Lazy.Internal.defaultChunkSize,
  Data.ByteString.Lazy.Internal.smallChunkSize,
  AllocationStrategy,
  Buffer (Buffer),
  BufferRange (BufferRange),
  BuildSignal,
  BuildStep,
  Builder,
  ChunkIOStream (Finished, Yield1),
  Put,
  ) where
data AllocationStrategy = AllocationStrategy (Maybe (Buffer, Int) -> IO Buffer) !Int (Int -> Int -> Bool)	-- AllocationStrategy AllocationStrategy
data Buffer = Buffer !(GHC.ForeignPtr.ForeignPtr GHC.Word.Word8) !BufferRange	-- Buffer Buffer
data BufferRange = BufferRange !(GHC.Ptr.Ptr GHC.Word.Word8) !(GHC.Ptr.Ptr GHC.Word.Word8)	-- BufferRange BufferRange
type role BuildSignal representational; data BuildSignal a = Done !(GHC.Ptr.Ptr GHC.Word.Word8) a | BufferFull !Int !(GHC.Ptr.Ptr GHC.Word.Word8) (BuildStep a) | InsertChunk !(GHC.Ptr.Ptr GHC.Word.Word8) Data.ByteString.Internal.ByteString (BuildStep a)	-- BuildSignal Done BufferFull InsertChunk
type BuildStep a = BufferRange -> IO (BuildSignal a)	-- BuildStep
newtype Builder = Builder (forall r. BuildStep r -> BuildStep r)	-- Builder Builder
type role ChunkIOStream representational; data ChunkIOStream a = Finished Buffer a | Yield1 Data.ByteString.Internal.ByteString (IO (ChunkIOStream a))	-- ChunkIOStream Finished Yield1
type role Put representational; newtype Put a = Put {unPut :: forall r. (a -> BuildStep r) -> BuildStep r}	-- Put Put unPut
append :: Builder -> Builder -> Builder
bufferFull :: forall a. Int -> GHC.Ptr.Ptr GHC.Word.Word8 -> BuildStep a -> BuildSignal a
bufferSize :: Buffer -> Int
buildStepToCIOS :: forall a. AllocationStrategy -> BuildStep a -> IO (ChunkIOStream a)
builder :: (forall r. BuildStep r -> BuildStep r) -> Builder
byteString :: Data.ByteString.Internal.ByteString -> Builder
byteStringCopy :: Data.ByteString.Internal.ByteString -> Builder
byteStringFromBuffer :: Buffer -> Data.ByteString.Internal.ByteString
byteStringInsert :: Data.ByteString.Internal.ByteString -> Builder
byteStringThreshold :: Int -> Data.ByteString.Internal.ByteString -> Builder
ciosToLazyByteString :: forall a b. AllocationStrategy -> (a -> (b, Data.ByteString.Lazy.Internal.ByteString)) -> ChunkIOStream a -> (b, Data.ByteString.Lazy.Internal.ByteString)
ciosUnitToLazyByteString :: AllocationStrategy -> Data.ByteString.Lazy.Internal.ByteString -> ChunkIOStream () -> Data.ByteString.Lazy.Internal.ByteString
customStrategy :: (Maybe (Buffer, Int) -> IO Buffer) -> Int -> (Int -> Int -> Bool) -> AllocationStrategy
done :: forall a. GHC.Ptr.Ptr GHC.Word.Word8 -> a -> BuildSignal a
empty :: Builder
ensureFree :: Int -> Builder
fillWithBuildStep :: forall a b. BuildStep a -> (GHC.Ptr.Ptr GHC.Word.Word8 -> a -> IO b) -> (GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> BuildStep a -> IO b) -> (GHC.Ptr.Ptr GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> BuildStep a -> IO b) -> BufferRange -> IO b
finalBuildStep :: BuildStep ()
flush :: Builder
fromPut :: Put () -> Builder
hPut :: forall a. GHC.IO.Handle.Types.Handle -> Put a -> IO a
insertChunk :: forall a. GHC.Ptr.Ptr GHC.Word.Word8 -> Data.ByteString.Internal.ByteString -> BuildStep a -> BuildSignal a
lazyByteString :: Data.ByteString.Lazy.Internal.ByteString -> Builder
lazyByteStringCopy :: Data.ByteString.Lazy.Internal.ByteString -> Builder
lazyByteStringInsert :: Data.ByteString.Lazy.Internal.ByteString -> Builder
lazyByteStringThreshold :: Int -> Data.ByteString.Lazy.Internal.ByteString -> Builder
maximalCopySize :: Int
newBuffer :: Int -> IO Buffer
put :: forall a. (forall r. (a -> BuildStep r) -> BuildStep r) -> Put a
putBuilder :: Builder -> Put ()
putToLazyByteString :: forall a. Put a -> (a, Data.ByteString.Lazy.Internal.ByteString)
putToLazyByteStringWith :: forall a b. AllocationStrategy -> (a -> (b, Data.ByteString.Lazy.Internal.ByteString)) -> Put a -> (b, Data.ByteString.Lazy.Internal.ByteString)
runBuilder :: Builder -> BuildStep ()
runBuilderWith :: forall a. Builder -> BuildStep a -> BuildStep a
runPut :: forall a. Put a -> BuildStep a
safeStrategy :: Int -> Int -> AllocationStrategy
shortByteString :: Data.ByteString.Short.Internal.ShortByteString -> Builder
toLazyByteStringWith :: AllocationStrategy -> Data.ByteString.Lazy.Internal.ByteString -> Builder -> Data.ByteString.Lazy.Internal.ByteString
untrimmedStrategy :: Int -> Int -> AllocationStrategy
instance Applicative Put	--; Applicative Put
instance Functor Put	--; Functor Put
instance Monad Put	--; Monad Put
instance Monoid Builder	--; Monoid Builder
instance Semigroup Builder	--; Semigroup Builder
