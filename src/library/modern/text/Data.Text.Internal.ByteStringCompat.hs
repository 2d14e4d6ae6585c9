module Data.Text.Internal.ByteStringCompat (
  mkBS,
  withBS,
  ) where
mkBS :: GHC.ForeignPtr.ForeignPtr GHC.Word.Word8 -> Int -> Data.ByteString.Internal.ByteString
withBS :: forall r. Data.ByteString.Internal.ByteString -> (GHC.ForeignPtr.ForeignPtr GHC.Word.Word8 -> Int -> r) -> r
