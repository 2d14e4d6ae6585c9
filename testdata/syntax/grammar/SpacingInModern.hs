-- args: --dialect modern
-- GHC 9.0 reads `!`, `~` and `@` by the space round them.
module SpacingInModern where

list ! index = list !! index
a ~ b = a == b
f @ x = f x

tight = "abc"!1
marks whole@(_ : _) ~(a, _) = (whole, a)
