default (Int, Float)

whole = 7
fraction = 7 / 2
