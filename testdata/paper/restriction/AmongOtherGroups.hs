-- `limit` stays open until a later use fixes it, through a function and a signature between them.
limit = 10
below x = x < limit
double x = x + x
eight = double (double 2)
small :: Int -> Bool
small n = below n
apart y = double y
