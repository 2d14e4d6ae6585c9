data Nest a = Flat a | Deeper (Nest [a])

depth :: Nest a -> Int
depth (Flat _) = 0
depth (Deeper n) = 1 + depth n
