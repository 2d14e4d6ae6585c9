swap :: (a, b) -> (b, a)
swap (x, y, _) = (y, x)
