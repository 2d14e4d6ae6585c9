module Data.Text.Internal.Encoding.Utf16 (
  chr2,
  validate1,
  validate2,
  ) where
chr2 :: GHC.Word.Word16 -> GHC.Word.Word16 -> Char
validate1 :: GHC.Word.Word16 -> Bool
validate2 :: GHC.Word.Word16 -> GHC.Word.Word16 -> Bool
