-- args: --dialect modern
{-# LANGUAGE KindSignatures #-}
data Box (a :: * -> *) = Box a
data Odd (a :: Int) = Odd
data Poly (a :: k) = Poly
