-- A scheme with many variables takes their values from the expected type.
module ManyVariables where

rotate (a, b, c, d, e, f, g, h) = (h, a, b, c, d, e, f, g)

twice tuple = rotate (rotate tuple)

right :: (Bool, (), (), (), (), (), (), Char)
right = rotate ((), (), (), (), (), (), 'x', True)

wrong :: (Bool, (), (), (), (), (), (), Char)
wrong = rotate ((), (), (), (), (), (), True, True)
