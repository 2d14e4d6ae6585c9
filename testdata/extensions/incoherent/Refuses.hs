-- Even incoherent instances may not have the same head.
{-# LANGUAGE FlexibleInstances, IncoherentInstances #-}
class Pretty a
instance Pretty [Char]
instance Pretty String
