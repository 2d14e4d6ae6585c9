module Data.Text.Unsafe (
  GHC.IO.Unsafe.unsafeDupablePerformIO,
  Data.Text.Internal.Unsafe.inlineInterleaveST,
  Data.Text.Internal.Unsafe.inlinePerformIO,
  dropWord16,
  iter,
  iter_,
  lengthWord16,
  reverseIter,
  reverseIter_,
  takeWord16,
  unsafeHead,
  unsafeTail,
  Iter (Iter),
  ) where
data Iter = Iter !Char !Int	-- Iter Iter
dropWord16 :: Int -> Data.Text.Internal.Text -> Data.Text.Internal.Text
iter :: Data.Text.Internal.Text -> Int -> Iter
iter_ :: Data.Text.Internal.Text -> Int -> Int
lengthWord16 :: Data.Text.Internal.Text -> Int
reverseIter :: Data.Text.Internal.Text -> Int -> (Char, Int)
reverseIter_ :: Data.Text.Internal.Text -> Int -> Int
takeWord16 :: Int -> Data.Text.Internal.Text -> Data.Text.Internal.Text
unsafeHead :: Data.Text.Internal.Text -> Char
unsafeTail :: Data.Text.Internal.Text -> Data.Text.Internal.Text
