size :: Maybe -> Int
size _ = 0
