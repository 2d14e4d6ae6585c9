-- > prove 'forall x. Same [x]'
{-# LANGUAGE QuantifiedConstraints #-}
class Same a where same :: a -> a -> Bool
instance Same a => Same [a]
needsAll :: (forall x. Same (f x)) => f a -> Bool
needsAll v = same v v
list = needsAll "text"
