module Data.Text where
data Text
instance Eq Text
pack :: String -> Text
empty :: Text
