sameRows :: Ord a => [Maybe a] -> Bool
sameRows rows = rows == reverse rows
