swapped :: String -> String
swapped text = take text 3

missing :: Int -> [Int] -> [Int]
missing count items = drop count

extra :: String -> Int
extra text = length text 1

tupled :: Int
tupled = max (1, 2)
