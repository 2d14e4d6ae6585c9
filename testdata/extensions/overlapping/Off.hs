-- As in GHC, the instances may be declared, and only a use that both match is refused.
{-# LANGUAGE FlexibleInstances #-}
class Pretty a where pretty :: a -> String
instance Pretty [a] where pretty _ = "list"
instance Pretty [Char] where pretty = id
flags = pretty [True]
text = pretty "text"
