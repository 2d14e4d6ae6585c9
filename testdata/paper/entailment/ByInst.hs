sameRows :: Eq a => [[(a, Bool)]] -> Bool
sameRows rows = rows == reverse rows
