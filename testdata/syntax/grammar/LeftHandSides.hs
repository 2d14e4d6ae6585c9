-- A function may be defined prefix, infix, or in parentheses with further arguments.
module LeftHandSides where

infixr 4 +++, `after`

[] +++ ys = ys
x : xs +++ ys = x : (xs +++ ys)

(f `after` g) x = f (g x)
((f <.> g) x) y = f (g x y)
(<+>) a b = a || b
-1 ? answer = not answer

-- Without BangPatterns, this defines an operator.
list !index = list !! index
