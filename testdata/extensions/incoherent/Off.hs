{-# LANGUAGE FlexibleInstances #-}
class Side a where side :: a -> Int
instance {-# OVERLAPS #-} Side (Bool, b) where side _ = 0
instance {-# OVERLAPS #-} Side (a, Char) where side _ = 1
both = side (True, 'c')
