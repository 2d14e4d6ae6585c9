-- Without a dependency, nothing picks the type in the middle.
{-# LANGUAGE MultiParamTypeClasses #-}
class Convert a b where convert :: a -> b
instance Convert Bool Int where convert = fromEnum
shown = show (convert True)
