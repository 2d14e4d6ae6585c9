orZero (Just x y) = x
