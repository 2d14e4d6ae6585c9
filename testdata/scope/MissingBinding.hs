infixl 6 <+>

total :: [Int] -> Int

user = total [1, 2]

outer = inner
  where
    outer :: Int
    inner = 1
