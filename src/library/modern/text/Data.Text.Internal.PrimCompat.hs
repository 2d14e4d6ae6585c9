module Data.Text.Internal.PrimCompat (
  word16ToWord#,
  word32ToWord#,
  word8ToWord#,
  wordToWord16#,
  wordToWord32#,
  wordToWord8#,
  ) where
word16ToWord# :: GHC.Prim.Word# -> GHC.Prim.Word#
word32ToWord# :: GHC.Prim.Word# -> GHC.Prim.Word#
word8ToWord# :: GHC.Prim.Word# -> GHC.Prim.Word#
wordToWord16# :: GHC.Prim.Word# -> GHC.Prim.Word#
wordToWord32# :: GHC.Prim.Word# -> GHC.Prim.Word#
wordToWord8# :: GHC.Prim.Word# -> GHC.Prim.Word#
