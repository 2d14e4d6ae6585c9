-- One class must still be numeric.
{-# LANGUAGE UserClassDefaulting #-}
class Pretty a where pretty :: a -> String
instance Pretty Integer where pretty = show
text = pretty (read "1")
