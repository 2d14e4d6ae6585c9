{-# LANGUAGE TypeFamilies, FlexibleInstances #-}
-- > prove 'Show (Packed Bool)'
data family Packed a
newtype instance Packed Bool = Bits Integer deriving Show
data instance Packed (a, b) = Zipped (Packed a) (Packed b)

left :: Packed (a, b) -> Packed a
left (Zipped xs _) = xs

-- Unlike a type family, a data family is injective.
same :: Packed a ~ Packed b => a -> b
same x = x

both = Zipped (Bits 1) (Bits 2)
