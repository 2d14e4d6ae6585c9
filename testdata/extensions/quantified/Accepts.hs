-- A quantified given is used as an instance, and a quantified goal is proved for a new variable.
-- > prove 'Same (Rose [] Bool)'
-- > prove '(forall x. Ranked (f x)) => Same (f a)'
{-# LANGUAGE QuantifiedConstraints, UndecidableInstances #-}
class Same a where same :: a -> a -> Bool
class Same a => Ranked a
instance Same Bool where same = (==)
instance Same a => Same [a] where same xs ys = and (zipWith same xs ys)
data Rose f a = Rose a (f (Rose f a))
instance (Same a, forall b. Same b => Same (f b)) => Same (Rose f a) where
  same (Rose x xs) (Rose y ys) = same x y && same xs ys
itself = same (Rose True []) (Rose True [])
