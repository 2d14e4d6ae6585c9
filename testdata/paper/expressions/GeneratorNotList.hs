squares = [n * n | n <- Just 3]
