module Expr where
data Expr
instance Eq Expr
depth :: Expr -> Int
