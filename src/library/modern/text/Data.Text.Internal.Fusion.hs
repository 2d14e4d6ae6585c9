module Data.Text.Internal.Fusion (
  countChar,
  findIndex,
  index,
  length,
  mapAccumL,
  reverse,
  reverseScanr,
  reverseStream,
  stream,
  unfoldrN,
  unstream,
  Data.Text.Internal.Fusion.Types.Step (Done, Skip, Yield),
  Data.Text.Internal.Fusion.Types.Stream (Stream),
  ) where
countChar :: Char -> Data.Text.Internal.Fusion.Types.Stream Char -> Int
findIndex :: (Char -> Bool) -> Data.Text.Internal.Fusion.Types.Stream Char -> Maybe Int
index :: Data.Text.Internal.Fusion.Types.Stream Char -> Int -> Char
length :: Data.Text.Internal.Fusion.Types.Stream Char -> Int
mapAccumL :: forall a. (a -> Char -> (a, Char)) -> a -> Data.Text.Internal.Fusion.Types.Stream Char -> (a, Data.Text.Internal.Text)
reverse :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Text
reverseScanr :: (Char -> Char -> Char) -> Char -> Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Fusion.Types.Stream Char
reverseStream :: Data.Text.Internal.Text -> Data.Text.Internal.Fusion.Types.Stream Char
stream :: Data.Text.Internal.Text -> Data.Text.Internal.Fusion.Types.Stream Char
unfoldrN :: forall a. Int -> (a -> Maybe (Char, a)) -> a -> Data.Text.Internal.Fusion.Types.Stream Char
unstream :: Data.Text.Internal.Fusion.Types.Stream Char -> Data.Text.Internal.Text
