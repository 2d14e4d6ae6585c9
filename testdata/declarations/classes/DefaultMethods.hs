class Eq a => Sized a where
  size :: a -> Int
  bigger :: Sized b => a -> b -> Bool
  bigger x y = size x > size y || x /= x

instance Sized a => Sized [a] where
  size = sum . map size
-- > type bigger
