import Expr
import Stmt
same = Return (Literal 1) == Return (Block [])
sizes = size (Literal 2)
