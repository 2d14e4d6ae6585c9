module GHC.IO.Encoding.Types (
  BufferCodec (BufferCodec, close, encode, getState, recover, setState),
  CodeBuffer,
  CodingProgress (InputUnderflow, InvalidSequence, OutputUnderflow),
  DecodeBuffer,
  EncodeBuffer,
  TextDecoder,
  TextEncoder,
  TextEncoding (TextEncoding, mkTextDecoder, mkTextEncoder, textEncodingName),
  ) where
type role BufferCodec phantom phantom representational; data BufferCodec from to state = BufferCodec {encode :: CodeBuffer from to, recover :: GHC.IO.Buffer.Buffer from -> GHC.IO.Buffer.Buffer to -> IO (GHC.IO.Buffer.Buffer from, GHC.IO.Buffer.Buffer to), close :: IO (), getState :: IO state, setState :: state -> IO ()}	-- BufferCodec BufferCodec encode recover close getState setState
type CodeBuffer from to = GHC.IO.Buffer.Buffer from -> GHC.IO.Buffer.Buffer to -> IO (CodingProgress, GHC.IO.Buffer.Buffer from, GHC.IO.Buffer.Buffer to)	-- CodeBuffer
data CodingProgress = InputUnderflow | OutputUnderflow | InvalidSequence	-- CodingProgress InputUnderflow OutputUnderflow InvalidSequence
type DecodeBuffer = CodeBuffer GHC.Word.Word8 Char	-- DecodeBuffer
type EncodeBuffer = CodeBuffer Char GHC.Word.Word8	-- EncodeBuffer
type TextDecoder state = BufferCodec GHC.Word.Word8 GHC.IO.Buffer.CharBufElem state	-- TextDecoder
type TextEncoder state = BufferCodec GHC.IO.Buffer.CharBufElem GHC.Word.Word8 state	-- TextEncoder
data TextEncoding = forall dstate estate. TextEncoding {textEncodingName :: String, mkTextDecoder :: IO (TextDecoder dstate), mkTextEncoder :: IO (TextEncoder estate)}	-- TextEncoding TextEncoding textEncodingName mkTextDecoder mkTextEncoder
instance Eq CodingProgress	--; Eq CodingProgress
instance Show CodingProgress	--; Show CodingProgress
instance Show TextEncoding	--; Show TextEncoding
