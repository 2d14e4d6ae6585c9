smaller :: Eq a => a -> a -> Bool
smaller x y = x < y
