-- args: --dialect haskell98
class Pretty a where pretty :: a -> String
inferred x = pretty [x]
