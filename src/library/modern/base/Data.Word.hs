module Data.Word (
  GHC.Word.bitReverse16,
  GHC.Word.bitReverse32,
  GHC.Word.bitReverse64,
  GHC.Word.bitReverse8,
  GHC.Word.byteSwap16,
  GHC.Word.byteSwap32,
  GHC.Word.byteSwap64,
  GHC.Word.Word16,
  GHC.Word.Word32,
  GHC.Word.Word64,
  GHC.Word.Word8,
  GHC.Types.Word,
  ) where
