module BadPrecedence where

infixl 10 <+>
a <+> b = a || b
