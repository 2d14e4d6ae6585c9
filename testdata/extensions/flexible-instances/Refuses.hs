-- A repeated variable matches only equal types.
{-# LANGUAGE FlexibleInstances #-}
class Pretty a where pretty :: a -> String
instance Pretty (a, a) where pretty _ = "twins"
mixed = pretty ('a', True)
