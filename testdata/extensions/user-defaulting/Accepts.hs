-- The first default that is an instance of every class is taken.
{-# LANGUAGE UserClassDefaulting #-}
class Pretty a where pretty :: a -> String
instance Pretty Double where pretty = show
number = 1
text = pretty number
