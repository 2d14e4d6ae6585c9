module GHC.IO.BufferedIO (
  readBuf,
  readBufNonBlocking,
  writeBuf,
  writeBufNonBlocking,
  BufferedIO (emptyWriteBuffer, fillReadBuffer, fillReadBuffer0, flushWriteBuffer, flushWriteBuffer0, newBuffer),
  ) where
class BufferedIO dev where {newBuffer :: dev -> GHC.IO.Buffer.BufferState -> IO (GHC.IO.Buffer.Buffer GHC.Word.Word8); fillReadBuffer :: dev -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (Int, GHC.IO.Buffer.Buffer GHC.Word.Word8); fillReadBuffer0 :: dev -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (Maybe Int, GHC.IO.Buffer.Buffer GHC.Word.Word8); emptyWriteBuffer :: dev -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (GHC.IO.Buffer.Buffer GHC.Word.Word8); flushWriteBuffer :: dev -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (GHC.IO.Buffer.Buffer GHC.Word.Word8); flushWriteBuffer0 :: dev -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (Int, GHC.IO.Buffer.Buffer GHC.Word.Word8)}	-- BufferedIO newBuffer fillReadBuffer fillReadBuffer0 emptyWriteBuffer flushWriteBuffer flushWriteBuffer0
readBuf :: forall dev. GHC.IO.Device.RawIO dev => dev -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (Int, GHC.IO.Buffer.Buffer GHC.Word.Word8)
readBufNonBlocking :: forall dev. GHC.IO.Device.RawIO dev => dev -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (Maybe Int, GHC.IO.Buffer.Buffer GHC.Word.Word8)
writeBuf :: forall dev. GHC.IO.Device.RawIO dev => dev -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (GHC.IO.Buffer.Buffer GHC.Word.Word8)
writeBufNonBlocking :: forall dev. GHC.IO.Device.RawIO dev => dev -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (Int, GHC.IO.Buffer.Buffer GHC.Word.Word8)
