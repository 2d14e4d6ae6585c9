plus :: Num a => a -> a -> a
plus = (+)

minus x = (x -)
