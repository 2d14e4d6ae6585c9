{-# LANGUAGE ExtendedDefaultRules #-}
class Pretty a where pretty :: a -> String
instance Pretty Double where pretty = show
empty = show []
number = pretty 1
