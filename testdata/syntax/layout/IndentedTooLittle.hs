module IndentedTooLittle where

total = a + b
  where a = 1
       b = 2

class Shape s where
    area :: s -> Double
  sides :: s -> Int

measure s = (area s, sides s)
