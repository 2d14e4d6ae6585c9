{-# LANGUAGE GADTs #-}
data Expr a where
  Number :: Int -> Expr Int
  Truth :: Bool -> Expr Bool

value (Number n) = n
value (Truth b) = b

isNumber (Number _) = True
isNumber (Truth _) = False

values (Number n) = [n]
values (Truth b) = [b, b]

orElse (Number n) other = n + other
orElse (Truth b) other = b || other

describe :: Expr a -> String
describe expr = word ++ "!"
  where
    name (Number n) = show n
    name (Truth b) = show b
    word = name expr
