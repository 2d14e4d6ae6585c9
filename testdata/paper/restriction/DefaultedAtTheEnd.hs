plus = (+)
half = 1 / 2
