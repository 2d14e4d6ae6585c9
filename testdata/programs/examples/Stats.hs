module Stats where

mean xs = sum xs / fromIntegral (length xs)

contains x rows = [x] `elem` rows

half = 1 / 2
