module Data.Text.Internal.Builder.Int.Digits (
  digits,
  ) where
digits :: Data.ByteString.Internal.ByteString
