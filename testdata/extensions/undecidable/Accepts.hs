-- A goal that needs only itself holds.
-- > prove 'Size (Fix Maybe)'
{-# LANGUAGE UndecidableInstances #-}
class Size a where size :: a -> Int
newtype Fix f = In (f (Fix f))
instance Size a => Size (Maybe a) where size = maybe 0 size
instance Size (f (Fix f)) => Size (Fix f) where size (In x) = 1 + size x
one = size (In Nothing)
