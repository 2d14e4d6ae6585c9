infixl 5 +++
infixr 6 +++

(+++) :: Int -> Int -> Int
(+++) :: Int -> Int -> Int
x +++ y = x + y

default (Int)
default (Integer)
