module GHC.IO.Buffer (
  bufferAdd,
  bufferAddOffset,
  bufferAdjustL,
  bufferAdjustOffset,
  bufferAvailable,
  bufferElems,
  bufferOffset,
  bufferRemove,
  charSize,
  checkBuffer,
  emptyBuffer,
  isEmptyBuffer,
  isFullBuffer,
  isFullCharBuffer,
  isWriteBuffer,
  newBuffer,
  newByteBuffer,
  newCharBuffer,
  peekCharBuf,
  readCharBuf,
  readCharBufPtr,
  readWord8Buf,
  slideContents,
  summaryBuffer,
  withBuffer,
  withRawBuffer,
  writeCharBuf,
  writeCharBufPtr,
  writeWord8Buf,
  Buffer (Buffer, bufL, bufOffset, bufR, bufRaw, bufSize, bufState),
  BufferState (ReadBuffer, WriteBuffer),
  CharBufElem,
  CharBuffer,
  RawBuffer,
  RawCharBuffer,
  ) where
type role Buffer phantom; data Buffer e = Buffer {bufRaw :: !(RawBuffer e), bufState :: BufferState, bufSize :: !Int, bufOffset :: !GHC.Word.Word64, bufL :: !Int, bufR :: !Int}	-- Buffer Buffer bufRaw bufState bufSize bufOffset bufL bufR
data BufferState = ReadBuffer | WriteBuffer	-- BufferState ReadBuffer WriteBuffer
type CharBufElem = Char	-- CharBufElem
type CharBuffer = Buffer Char	-- CharBuffer
type RawBuffer e = GHC.ForeignPtr.ForeignPtr e	-- RawBuffer
type RawCharBuffer = RawBuffer CharBufElem	-- RawCharBuffer
bufferAdd :: forall e. Int -> Buffer e -> Buffer e
bufferAddOffset :: forall e. Int -> Buffer e -> Buffer e
bufferAdjustL :: forall e. Int -> Buffer e -> Buffer e
bufferAdjustOffset :: forall e. GHC.Word.Word64 -> Buffer e -> Buffer e
bufferAvailable :: forall e. Buffer e -> Int
bufferElems :: forall e. Buffer e -> Int
bufferOffset :: forall e. Buffer e -> GHC.Word.Word64
bufferRemove :: forall e. Int -> Buffer e -> Buffer e
charSize :: Int
checkBuffer :: forall a. Buffer a -> IO ()
emptyBuffer :: forall e. RawBuffer e -> Int -> BufferState -> Buffer e
isEmptyBuffer :: forall e. Buffer e -> Bool
isFullBuffer :: forall e. Buffer e -> Bool
isFullCharBuffer :: forall e. Buffer e -> Bool
isWriteBuffer :: forall e. Buffer e -> Bool
newBuffer :: forall e. Int -> Int -> BufferState -> IO (Buffer e)
newByteBuffer :: Int -> BufferState -> IO (Buffer GHC.Word.Word8)
newCharBuffer :: Int -> BufferState -> IO CharBuffer
peekCharBuf :: RawCharBuffer -> Int -> IO Char
readCharBuf :: RawCharBuffer -> Int -> IO (Char, Int)
readCharBufPtr :: GHC.Ptr.Ptr CharBufElem -> Int -> IO (Char, Int)
readWord8Buf :: RawBuffer GHC.Word.Word8 -> Int -> IO GHC.Word.Word8
slideContents :: Buffer GHC.Word.Word8 -> IO (Buffer GHC.Word.Word8)
summaryBuffer :: forall a. Buffer a -> String
withBuffer :: forall e a. Buffer e -> (GHC.Ptr.Ptr e -> IO a) -> IO a
withRawBuffer :: forall e a. RawBuffer e -> (GHC.Ptr.Ptr e -> IO a) -> IO a
writeCharBuf :: RawCharBuffer -> Int -> Char -> IO Int
writeCharBufPtr :: GHC.Ptr.Ptr CharBufElem -> Int -> Char -> IO Int
writeWord8Buf :: RawBuffer GHC.Word.Word8 -> Int -> GHC.Word.Word8 -> IO ()
instance Eq BufferState	--; Eq BufferState
