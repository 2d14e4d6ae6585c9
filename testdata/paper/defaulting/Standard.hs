whole = show (2 ^ 10)
fraction = show (1 / 3)
long xs = fromIntegral (length xs) > 2.5
