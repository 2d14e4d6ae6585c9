class Pretty a where pretty :: a -> String
instance Pretty Integer where pretty = show
text = pretty 1
