class Size a where size :: a -> Int
instance Size Bool
instance Size Char
instance Size (a, b)

triple = size (True, 'x', False)
