count :: Int
count = 2.5
