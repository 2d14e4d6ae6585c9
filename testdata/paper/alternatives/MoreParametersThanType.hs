double :: Int -> Int
double x y = x + y
