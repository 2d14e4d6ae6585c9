module Data.Text.Internal.Encoding.Utf32 (
  validate,
  ) where
validate :: GHC.Word.Word32 -> Bool
