-- The general instance would branch for ever, but it is never the one chosen.
-- > prove 'Size (Bool, Bool)'
{-# LANGUAGE FlexibleInstances, UndecidableInstances #-}
class Size a where size :: a -> Int
instance {-# OVERLAPPABLE #-} (Size [a], Size (Maybe a)) => Size a
instance (Size a, Size b) => Size (a, b)
instance Size Bool
two = size (True, False)
