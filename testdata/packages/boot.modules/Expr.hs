-- args: --dialect modern
module Expr where
import Stmt
data Expr = Literal Int | Block [Stmt] deriving Eq
class Sized a where size :: a -> Int
instance Sized Expr where size = depth
depth :: Expr -> Int
depth (Literal _) = 1
depth (Block statements) = 1 + sum (map height statements)
