module Data.Text.Internal.Encoding.Utf8 (
  chr2,
  chr3,
  chr4,
  ord2,
  ord3,
  ord4,
  validate1,
  validate2,
  validate3,
  validate4,
  ) where
chr2 :: GHC.Word.Word8 -> GHC.Word.Word8 -> Char
chr3 :: GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8 -> Char
chr4 :: GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8 -> Char
ord2 :: Char -> (GHC.Word.Word8, GHC.Word.Word8)
ord3 :: Char -> (GHC.Word.Word8, GHC.Word.Word8, GHC.Word.Word8)
ord4 :: Char -> (GHC.Word.Word8, GHC.Word.Word8, GHC.Word.Word8, GHC.Word.Word8)
validate1 :: GHC.Word.Word8 -> Bool
validate2 :: GHC.Word.Word8 -> GHC.Word.Word8 -> Bool
validate3 :: GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8 -> Bool
validate4 :: GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8 -> GHC.Word.Word8 -> Bool
