{-# LANGUAGE ConstrainedClassMethods #-}
class Bag a where holds :: Eq a => a -> [a] -> Bool
member :: Bag a => a -> Bool
member x = holds x []
