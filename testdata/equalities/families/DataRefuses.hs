{-# LANGUAGE TypeFamilies #-}
data family Packed a
data instance Packed Bool = Bits Integer

-- Unlike a GADT, a match teaches nothing.
size :: Packed a -> Integer
size (Bits n) = n
