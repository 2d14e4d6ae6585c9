module Data.Text.Internal.Private (
  runText,
  span_,
  ) where
runText :: (forall s. (Data.Text.Array.MArray s -> Int -> GHC.ST.ST s Data.Text.Internal.Text) -> GHC.ST.ST s Data.Text.Internal.Text) -> Data.Text.Internal.Text
span_ :: (Char -> Bool) -> Data.Text.Internal.Text -> (# Data.Text.Internal.Text, Data.Text.Internal.Text #)
