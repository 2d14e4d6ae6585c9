module MisplacedStrictness where

data Inner = Inner (Maybe !Int)

double :: !Int -> Int
double x = x + x
