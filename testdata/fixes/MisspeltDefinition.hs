double :: Int -> Int
duoble x = 2 * x

four = double 2
