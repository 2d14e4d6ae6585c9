module GHC.IO.Handle.Types (
  checkHandleInvariants,
  isAppendHandleType,
  isReadWriteHandleType,
  isReadableHandleType,
  isWritableHandleType,
  nativeNewline,
  nativeNewlineMode,
  noNewlineTranslation,
  showHandle,
  universalNewlineMode,
  GHC.IO.Encoding.Types.BufferCodec (BufferCodec, close, encode, getState, recover, setState),
  BufferList (BufferListCons, BufferListNil),
  BufferMode (BlockBuffering, LineBuffering, NoBuffering),
  Handle (DuplexHandle, FileHandle),
  HandleType (AppendHandle, ClosedHandle, ReadHandle, ReadWriteHandle, SemiClosedHandle, WriteHandle),
  Handle__ (Handle__, haBufferMode, haBuffers, haByteBuffer, haCharBuffer, haCodec, haDecoder, haDevice, haEncoder, haInputNL, haLastDecode, haOtherSide, haOutputNL, haType),
  Newline (CRLF, LF),
  NewlineMode (NewlineMode, inputNL, outputNL),
  ) where
type role BufferList phantom; data BufferList e = BufferListNil | BufferListCons (GHC.IO.Buffer.RawBuffer e) (BufferList e)	-- BufferList BufferListNil BufferListCons
data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)	-- BufferMode NoBuffering LineBuffering BlockBuffering
data Handle = FileHandle FilePath !(GHC.MVar.MVar Handle__) | DuplexHandle FilePath !(GHC.MVar.MVar Handle__) !(GHC.MVar.MVar Handle__)	-- Handle FileHandle DuplexHandle
data HandleType = ClosedHandle | SemiClosedHandle | ReadHandle | WriteHandle | AppendHandle | ReadWriteHandle	-- HandleType ClosedHandle SemiClosedHandle ReadHandle WriteHandle AppendHandle ReadWriteHandle
data Handle__ = forall dev enc_state dec_state. (GHC.IO.Device.RawIO dev, GHC.IO.Device.IODevice dev, GHC.IO.BufferedIO.BufferedIO dev, Data.Typeable.Internal.Typeable dev) => Handle__ {haDevice :: !dev, haType :: HandleType, haByteBuffer :: !(GHC.IORef.IORef (GHC.IO.Buffer.Buffer GHC.Word.Word8)), haBufferMode :: BufferMode, haLastDecode :: !(GHC.IORef.IORef (dec_state, GHC.IO.Buffer.Buffer GHC.Word.Word8)), haCharBuffer :: !(GHC.IORef.IORef (GHC.IO.Buffer.Buffer GHC.IO.Buffer.CharBufElem)), haBuffers :: !(GHC.IORef.IORef (BufferList GHC.IO.Buffer.CharBufElem)), haEncoder :: Maybe (GHC.IO.Encoding.Types.TextEncoder enc_state), haDecoder :: Maybe (GHC.IO.Encoding.Types.TextDecoder dec_state), haCodec :: Maybe GHC.IO.Encoding.Types.TextEncoding, haInputNL :: Newline, haOutputNL :: Newline, haOtherSide :: Maybe (GHC.MVar.MVar Handle__)}	-- Handle__ Handle__ haDevice haType haByteBuffer haBufferMode haLastDecode haCharBuffer haBuffers haEncoder haDecoder haCodec haInputNL haOutputNL haOtherSide
data Newline = LF | CRLF	-- Newline LF CRLF
data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}	-- NewlineMode NewlineMode inputNL outputNL
checkHandleInvariants :: Handle__ -> IO ()
isAppendHandleType :: HandleType -> Bool
isReadWriteHandleType :: HandleType -> Bool
isReadableHandleType :: HandleType -> Bool
isWritableHandleType :: HandleType -> Bool
nativeNewline :: Newline
nativeNewlineMode :: NewlineMode
noNewlineTranslation :: NewlineMode
showHandle :: FilePath -> String -> String
universalNewlineMode :: NewlineMode
instance Eq BufferMode	--; Eq BufferMode
instance Eq Handle	--; Eq Handle
instance Eq Newline	--; Eq Newline
instance Eq NewlineMode	--; Eq NewlineMode
instance Ord BufferMode	--; Ord BufferMode
instance Ord Newline	--; Ord Newline
instance Ord NewlineMode	--; Ord NewlineMode
instance Read BufferMode	--; Read BufferMode
instance Read Newline	--; Read Newline
instance Read NewlineMode	--; Read NewlineMode
instance Show BufferMode	--; Show BufferMode
instance Show Handle	--; Show Handle
instance Show HandleType	--; Show HandleType
instance Show Newline	--; Show Newline
instance Show NewlineMode	--; Show NewlineMode
