data Pair a a = Pair a

data Point = Point { across, down :: Int }

same x x = x

origin = Point { across = 0, down = 0, across = 1 }
