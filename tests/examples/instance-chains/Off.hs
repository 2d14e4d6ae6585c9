-- args: --dialect modern -XFlexibleInstances
class Storable a where store :: a -> String
instance Storable Bool
{-# ELSE #-}
instance Storable a

value = store True
