text = show (7 / 2 `div` 1)
