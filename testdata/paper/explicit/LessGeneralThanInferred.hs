same :: Int -> Int
same x = x

largest :: (Ord a, Show a) => [a] -> a
largest = foldr1 max
