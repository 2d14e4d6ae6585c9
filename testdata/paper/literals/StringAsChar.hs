initial :: Char
initial = "a"
