module Data.Text.Internal (
  empty,
  empty_,
  firstf,
  mul,
  mul32,
  mul64,
  safe,
  showText,
  text,
  textP,
  Text (Text),
  ) where
data Text = Text !Data.Text.Array.Array !Int !Int	-- Text Text
empty :: Text
empty_ :: Text
firstf :: forall a c b. (a -> c) -> Maybe (a, b) -> Maybe (c, b)
mul :: Int -> Int -> Int; infixl 7 `mul`
mul32 :: GHC.Int.Int32 -> GHC.Int.Int32 -> GHC.Int.Int32; infixl 7 `mul32`
mul64 :: GHC.Int.Int64 -> GHC.Int.Int64 -> GHC.Int.Int64; infixl 7 `mul64`
safe :: Char -> Char
showText :: Text -> String
text :: Data.Text.Array.Array -> Int -> Int -> Text
textP :: Data.Text.Array.Array -> Int -> Int -> Text
