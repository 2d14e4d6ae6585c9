width :: Show a => Int
width = 80
