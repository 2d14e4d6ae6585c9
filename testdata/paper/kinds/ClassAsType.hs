double :: Num -> Num
double x = x + x
