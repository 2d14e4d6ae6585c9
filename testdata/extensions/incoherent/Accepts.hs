-- A variable does not wait for an incoherent instance.
{-# LANGUAGE FlexibleInstances, IncoherentInstances #-}
class Pretty a where pretty :: a -> String
instance Pretty [a] where pretty _ = "list"
instance Pretty [Char] where pretty = id
single :: a -> String
single x = pretty [x]
