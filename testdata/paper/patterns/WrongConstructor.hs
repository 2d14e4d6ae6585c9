size :: [a] -> Int
size Nothing = 0
