module Stmt where
import {-# SOURCE #-} Expr
data Stmt = Return Expr deriving Eq
height (Return e) = depth e
