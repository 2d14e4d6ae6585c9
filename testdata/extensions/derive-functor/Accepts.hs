-- > reduce 'Traversable (Tree f)'
{-# LANGUAGE DeriveTraversable #-}
data Tree f a = Leaf (Int, a) | Node (f [Tree f a]) deriving (Functor, Foldable, Traversable)
newtype Later r a = Later ((a -> r) -> r) deriving Functor
total t = sum (fmap length (t :: Tree Maybe String))
