module Data.Text.Internal.Fusion.Size (
  betweenSize,
  charSize,
  codePointsSize,
  compareSize,
  exactSize,
  exactly,
  isEmpty,
  larger,
  lowerBound,
  maxSize,
  smaller,
  unionSize,
  unknownSize,
  upperBound,
  Size,
  ) where
data Size = Between !Int !Int | Unknown	-- Size Between Unknown
betweenSize :: Int -> Int -> Size
charSize :: Char -> Size
codePointsSize :: Int -> Size
compareSize :: Size -> Size -> Maybe Ordering
exactSize :: Int -> Size
exactly :: Size -> Maybe Int
isEmpty :: Size -> Bool
larger :: Size -> Size -> Size
lowerBound :: Int -> Size -> Int
maxSize :: Int -> Size
smaller :: Size -> Size -> Size
unionSize :: Size -> Size -> Size
unknownSize :: Size
upperBound :: Int -> Size -> Int
instance Eq Size	--; Eq Size
instance Num Size	--; Num Size
instance Show Size	--; Show Size
