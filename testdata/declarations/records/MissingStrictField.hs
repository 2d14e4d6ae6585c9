data Point = Point { x :: !Int, y :: Int }
half = Point { y = 1 }
