-- args: --dialect modern
module PatternInExpression where

list ! index = list !! index

named xs = all@xs
lazy x = ~x
second list = list !1
