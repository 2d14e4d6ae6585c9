-- A variable blocks the choice, as it might be Char.
-- > prove 'Pretty [a]'
{-# LANGUAGE FlexibleInstances, OverlappingInstances #-}
class Pretty a where pretty :: a -> String
instance Pretty [a] where pretty _ = "list"
instance Pretty [Char] where pretty = id
single :: a -> String
single x = pretty [x]
