module GHC.IO.Encoding (
  argvEncoding,
  char8,
  getFileSystemEncoding,
  getForeignEncoding,
  getLocaleEncoding,
  initLocaleEncoding,
  latin1,
  latin1_decode,
  latin1_encode,
  mkTextEncoding,
  setFileSystemEncoding,
  setForeignEncoding,
  setLocaleEncoding,
  utf16,
  utf16be,
  utf16le,
  utf32,
  utf32be,
  utf32le,
  utf8,
  utf8_bom,
  GHC.IO.Encoding.Types.BufferCodec (BufferCodec, close, encode, getState, recover, setState),
  GHC.IO.Encoding.Types.CodingProgress (InputUnderflow, InvalidSequence, OutputUnderflow),
  GHC.IO.Encoding.Types.TextDecoder,
  GHC.IO.Encoding.Types.TextEncoder,
  GHC.IO.Encoding.Types.TextEncoding (TextEncoding, mkTextDecoder, mkTextEncoder, textEncodingName),
  ) where
argvEncoding :: IO GHC.IO.Encoding.Types.TextEncoding
char8 :: GHC.IO.Encoding.Types.TextEncoding
getFileSystemEncoding :: IO GHC.IO.Encoding.Types.TextEncoding
getForeignEncoding :: IO GHC.IO.Encoding.Types.TextEncoding
getLocaleEncoding :: IO GHC.IO.Encoding.Types.TextEncoding
initLocaleEncoding :: GHC.IO.Encoding.Types.TextEncoding
latin1 :: GHC.IO.Encoding.Types.TextEncoding
latin1_decode :: GHC.IO.Buffer.Buffer GHC.Word.Word8 -> GHC.IO.Buffer.CharBuffer -> IO (GHC.IO.Buffer.Buffer GHC.Word.Word8, GHC.IO.Buffer.CharBuffer)
latin1_encode :: GHC.IO.Buffer.CharBuffer -> GHC.IO.Buffer.Buffer GHC.Word.Word8 -> IO (GHC.IO.Buffer.CharBuffer, GHC.IO.Buffer.Buffer GHC.Word.Word8)
mkTextEncoding :: String -> IO GHC.IO.Encoding.Types.TextEncoding
setFileSystemEncoding :: GHC.IO.Encoding.Types.TextEncoding -> IO ()
setForeignEncoding :: GHC.IO.Encoding.Types.TextEncoding -> IO ()
setLocaleEncoding :: GHC.IO.Encoding.Types.TextEncoding -> IO ()
utf16 :: GHC.IO.Encoding.Types.TextEncoding
utf16be :: GHC.IO.Encoding.Types.TextEncoding
utf16le :: GHC.IO.Encoding.Types.TextEncoding
utf32 :: GHC.IO.Encoding.Types.TextEncoding
utf32be :: GHC.IO.Encoding.Types.TextEncoding
utf32le :: GHC.IO.Encoding.Types.TextEncoding
utf8 :: GHC.IO.Encoding.Types.TextEncoding
utf8_bom :: GHC.IO.Encoding.Types.TextEncoding
