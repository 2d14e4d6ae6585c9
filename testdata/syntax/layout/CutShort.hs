-- The line that was meant to go on is no second error, and the next declaration is checked.
module CutShort where

sumOfSquares x y = x * x +
y * y

unfinished =
wrong = not 'a'
