{-# LANGUAGE TypeFamilies, UndecidableInstances #-}
type family Loop a
type instance Loop a = Loop [a]

never :: Loop Int -> Int
never x = x
