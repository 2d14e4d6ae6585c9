{-# LANGUAGE TypeFamilies #-}
data family Packed a
data instance Packed [a] = Many [a]
data instance Packed [Int] = Numbers [Int]
