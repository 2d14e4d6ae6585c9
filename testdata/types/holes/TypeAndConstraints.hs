total :: [Int] -> Int
total xs = foldr _step 0 xs

largest :: Ord a => [a] -> a
largest xs = _ xs

render x = show (x + _)
