module Data.ByteString.Builder.Extra (
  doubleHost,
  floatHost,
  int16Host,
  int32Host,
  int64Host,
  intHost,
  runBuilder,
  word16Host,
  word32Host,
  word64Host,
  wordHost,
  Data.ByteString.Builder.Internal.byteStringCopy,
  Data.ByteString.Builder.Internal.byteStringInsert,
  Data.ByteString.Builder.Internal.byteStringThreshold,
  Data.ByteString.Builder.Internal.flush,
  Data.ByteString.Builder.Internal.lazyByteStringCopy,
  Data.ByteString.Builder.Internal.lazyByteStringInsert,
  Data.ByteString.Builder.Internal.lazyByteStringThreshold,
  Data.ByteString.Builder.Internal.safeStrategy,
  Data.ByteString.Builder.Internal.toLazyByteStringWith,
  Data.ByteString.Builder.Internal.untrimmedStrategy,
  Data.ByteString.Lazy.Internal.defaultChunkSize,
  Data.ByteString.Lazy.Internal.smallChunkSize,
  BufferWriter,
  Next (Chunk, Done, More),
  Data.ByteString.Builder.Internal.AllocationStrategy,
  ) where
type BufferWriter = GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> IO (Int, Next)	-- BufferWriter
data Next = Done | More !Int BufferWriter | Chunk !Data.ByteString.Internal.ByteString BufferWriter	-- Next Done More Chunk
doubleHost :: Double -> Data.ByteString.Builder.Internal.Builder
floatHost :: Float -> Data.ByteString.Builder.Internal.Builder
int16Host :: GHC.Int.Int16 -> Data.ByteString.Builder.Internal.Builder
int32Host :: GHC.Int.Int32 -> Data.ByteString.Builder.Internal.Builder
int64Host :: GHC.Int.Int64 -> Data.ByteString.Builder.Internal.Builder
intHost :: Int -> Data.ByteString.Builder.Internal.Builder
runBuilder :: Data.ByteString.Builder.Internal.Builder -> BufferWriter
word16Host :: GHC.Word.Word16 -> Data.ByteString.Builder.Internal.Builder
word32Host :: GHC.Word.Word32 -> Data.ByteString.Builder.Internal.Builder
word64Host :: GHC.Word.Word64 -> Data.ByteString.Builder.Internal.Builder
wordHost :: Word -> Data.ByteString.Builder.Internal.Builder
