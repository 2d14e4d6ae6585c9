module Data.Text.Internal.Unsafe.Char (
  ord,
  unsafeChr,
  unsafeChr32,
  unsafeChr8,
  unsafeWrite,
  ) where
ord :: Char -> Int
unsafeChr :: GHC.Word.Word16 -> Char
unsafeChr32 :: GHC.Word.Word32 -> Char
unsafeChr8 :: GHC.Word.Word8 -> Char
unsafeWrite :: forall s. Data.Text.Array.MArray s -> Int -> Char -> GHC.ST.ST s Int
