infixr 5 :
