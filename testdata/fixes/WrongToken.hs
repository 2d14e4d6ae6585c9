front (x ++ _) = x

isOne n = if n = 1 then True else False

sign n | n < 0 = -1
       | else = 1

size n = | n > 9 = "large"
         | otherwise = "small"

orZero value = case value of
  Nothing = 0
  Just n = n

twice :: Num a -> a -> a
twice n = n + n

data Shape = circle Int
