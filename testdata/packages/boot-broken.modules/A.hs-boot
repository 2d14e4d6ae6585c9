module A where
data T
data U
instance Show U
f :: Int -> Int
hidden :: ()
same :: a -> a
