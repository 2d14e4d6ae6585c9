module GHC.IO.Handle.Internals (
  augmentIOError,
  closeTextCodecs,
  dEFAULT_CHAR_BUFFER_SIZE,
  debugIO,
  decodeByteBuf,
  flushBuffer,
  flushByteReadBuffer,
  flushByteWriteBuffer,
  flushCharBuffer,
  flushCharReadBuffer,
  flushWriteBuffer,
  hClose_help,
  hLookAhead_,
  handleFinalizer,
  initBufferState,
  ioe_EOF,
  ioe_bufsiz,
  ioe_closedHandle,
  ioe_finalizedHandle,
  ioe_notReadable,
  ioe_notWritable,
  ioe_semiclosedHandle,
  mkDuplexHandle,
  mkFileHandle,
  mkHandle,
  openTextEncoding,
  readTextDevice,
  readTextDeviceNonBlocking,
  traceIO,
  wantReadableHandle,
  wantReadableHandle_,
  wantSeekableHandle,
  wantWritableHandle,
  withAllHandles__,
  withHandle,
  withHandle',
  withHandle_,
  withHandle_',
  withHandle__',
  writeCharBuffer,
  HandleFinalizer,
  ) where
type HandleFinalizer = FilePath -> GHC.MVar.MVar GHC.IO.Handle.Types.Handle__ -> IO ()	-- HandleFinalizer
augmentIOError :: GHC.IO.Exception.IOException -> String -> GHC.IO.Handle.Types.Handle -> GHC.IO.Exception.IOException
closeTextCodecs :: GHC.IO.Handle.Types.Handle__ -> IO ()
dEFAULT_CHAR_BUFFER_SIZE :: Int
debugIO :: String -> IO ()
decodeByteBuf :: GHC.IO.Handle.Types.Handle__ -> GHC.IO.Buffer.CharBuffer -> IO GHC.IO.Buffer.CharBuffer
flushBuffer :: GHC.IO.Handle.Types.Handle__ -> IO ()
flushByteReadBuffer :: GHC.IO.Handle.Types.Handle__ -> IO ()
flushByteWriteBuffer :: GHC.IO.Handle.Types.Handle__ -> IO ()
flushCharBuffer :: GHC.IO.Handle.Types.Handle__ -> IO ()
flushCharReadBuffer :: GHC.IO.Handle.Types.Handle__ -> IO ()
flushWriteBuffer :: GHC.IO.Handle.Types.Handle__ -> IO ()
hClose_help :: GHC.IO.Handle.Types.Handle__ -> IO (GHC.IO.Handle.Types.Handle__, Maybe GHC.Exception.Type.SomeException)
hLookAhead_ :: GHC.IO.Handle.Types.Handle__ -> IO Char
handleFinalizer :: FilePath -> GHC.MVar.MVar GHC.IO.Handle.Types.Handle__ -> IO ()
initBufferState :: GHC.IO.Handle.Types.HandleType -> GHC.IO.Buffer.BufferState
ioe_EOF :: forall a. IO a
ioe_bufsiz :: forall a. Int -> IO a
ioe_closedHandle :: forall a. IO a
ioe_finalizedHandle :: FilePath -> GHC.IO.Handle.Types.Handle__
ioe_notReadable :: forall a. IO a
ioe_notWritable :: forall a. IO a
ioe_semiclosedHandle :: forall a. IO a
mkDuplexHandle :: forall dev. (GHC.IO.Device.RawIO dev, GHC.IO.Device.IODevice dev, GHC.IO.BufferedIO.BufferedIO dev, Data.Typeable.Internal.Typeable dev) => dev -> FilePath -> Maybe GHC.IO.Encoding.Types.TextEncoding -> GHC.IO.Handle.Types.NewlineMode -> IO GHC.IO.Handle.Types.Handle
mkFileHandle :: forall dev. (GHC.IO.Device.RawIO dev, GHC.IO.Device.IODevice dev, GHC.IO.BufferedIO.BufferedIO dev, Data.Typeable.Internal.Typeable dev) => dev -> FilePath -> GHC.IO.IOMode.IOMode -> Maybe GHC.IO.Encoding.Types.TextEncoding -> GHC.IO.Handle.Types.NewlineMode -> IO GHC.IO.Handle.Types.Handle
mkHandle :: forall dev. (GHC.IO.Device.RawIO dev, GHC.IO.Device.IODevice dev, GHC.IO.BufferedIO.BufferedIO dev, Data.Typeable.Internal.Typeable dev) => dev -> FilePath -> GHC.IO.Handle.Types.HandleType -> Bool -> Maybe GHC.IO.Encoding.Types.TextEncoding -> GHC.IO.Handle.Types.NewlineMode -> Maybe HandleFinalizer -> Maybe (GHC.MVar.MVar GHC.IO.Handle.Types.Handle__) -> IO GHC.IO.Handle.Types.Handle
openTextEncoding :: forall a. Maybe GHC.IO.Encoding.Types.TextEncoding -> GHC.IO.Handle.Types.HandleType -> (forall es ds. Maybe (GHC.IO.Encoding.Types.TextEncoder es) -> Maybe (GHC.IO.Encoding.Types.TextDecoder ds) -> IO a) -> IO a
readTextDevice :: GHC.IO.Handle.Types.Handle__ -> GHC.IO.Buffer.CharBuffer -> IO GHC.IO.Buffer.CharBuffer
readTextDeviceNonBlocking :: GHC.IO.Handle.Types.Handle__ -> GHC.IO.Buffer.CharBuffer -> IO GHC.IO.Buffer.CharBuffer
traceIO :: String -> IO ()
wantReadableHandle :: forall a. String -> GHC.IO.Handle.Types.Handle -> (GHC.IO.Handle.Types.Handle__ -> IO (GHC.IO.Handle.Types.Handle__, a)) -> IO a
wantReadableHandle_ :: forall a. String -> GHC.IO.Handle.Types.Handle -> (GHC.IO.Handle.Types.Handle__ -> IO a) -> IO a
wantSeekableHandle :: forall a. String -> GHC.IO.Handle.Types.Handle -> (GHC.IO.Handle.Types.Handle__ -> IO a) -> IO a
wantWritableHandle :: forall a. String -> GHC.IO.Handle.Types.Handle -> (GHC.IO.Handle.Types.Handle__ -> IO a) -> IO a
withAllHandles__ :: String -> GHC.IO.Handle.Types.Handle -> (GHC.IO.Handle.Types.Handle__ -> IO GHC.IO.Handle.Types.Handle__) -> IO ()
withHandle :: forall a. String -> GHC.IO.Handle.Types.Handle -> (GHC.IO.Handle.Types.Handle__ -> IO (GHC.IO.Handle.Types.Handle__, a)) -> IO a
withHandle' :: forall a. String -> GHC.IO.Handle.Types.Handle -> GHC.MVar.MVar GHC.IO.Handle.Types.Handle__ -> (GHC.IO.Handle.Types.Handle__ -> IO (GHC.IO.Handle.Types.Handle__, a)) -> IO a
withHandle_ :: forall a. String -> GHC.IO.Handle.Types.Handle -> (GHC.IO.Handle.Types.Handle__ -> IO a) -> IO a
withHandle_' :: forall a. String -> GHC.IO.Handle.Types.Handle -> GHC.MVar.MVar GHC.IO.Handle.Types.Handle__ -> (GHC.IO.Handle.Types.Handle__ -> IO a) -> IO a
withHandle__' :: String -> GHC.IO.Handle.Types.Handle -> GHC.MVar.MVar GHC.IO.Handle.Types.Handle__ -> (GHC.IO.Handle.Types.Handle__ -> IO GHC.IO.Handle.Types.Handle__) -> IO ()
writeCharBuffer :: GHC.IO.Handle.Types.Handle__ -> GHC.IO.Buffer.CharBuffer -> IO ()
