class Pretty a where
  pretty :: a -> String
instance Pretty Integer where
  pretty = show

seven = pretty 7
