plus = (+)

whole = plus (1 :: Int) 2

fraction = plus (1.5 :: Double) 2
