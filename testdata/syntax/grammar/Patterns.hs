module Patterns where

data Shape = Dot | Shape :+: Shape | Box { width, height :: Int }

literals 'a' "b" 0 (-1) 2.5 = ()
constructors Dot (a :+: b) (c `Box` d) ((:+:) e _) = (a, c, e)
lists [] [x] (y : z : _) ((,) p q) = [x, y, z, p, q]
named whole@(first : _) ~(left, _) = (whole, first, left)
fields Box { width = w } Dot {} = w
predecessor (n + 1) = n
(low, high) = ('a', 'z')
Just found | True = Just "here"
