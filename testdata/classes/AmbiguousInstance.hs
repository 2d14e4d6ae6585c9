-- Nothing could say which `b` is meant.
{-# LANGUAGE UndecidableInstances #-}
data Tag a = Tag
instance Show b => Eq (Tag a)
