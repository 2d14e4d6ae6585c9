{-# LANGUAGE FlexibleInstances #-}
class Pretty a where pretty :: a -> String
instance Pretty String where pretty = id
instance Pretty (a, a) where pretty _ = "twins"
both = pretty "text" ++ pretty ('a', 'b')
