keep :: a -> a
limit :: Int
(keep, limit) = (id, 10)
