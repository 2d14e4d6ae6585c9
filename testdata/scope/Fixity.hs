infixr 5 :>
infixl 5 <:

data Stack = Int :> Stack | Empty

stack <: top = top :> stack

pushed = 1 :> 2 + 3 :> Empty
popped (_ :> _ :> rest) = rest <: 1 <: 2
negative = - 2 ^ 2 == (- 1 +) 3

-- A local declaration has its own fixity, and so has a variable that shadows an operator.
local = let { infixr 0 #; f # x = f x } in not # not # True
shadowed (+) = 'a' + 'b' + 'c' : ""
