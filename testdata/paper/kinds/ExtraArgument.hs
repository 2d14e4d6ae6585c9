size :: Maybe Int Bool -> Int
size _ = 0
