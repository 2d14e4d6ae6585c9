class Container f where
  empty :: f a
  insert :: a -> f a -> f a

pair x y = insert x (insert y empty)
-- > kind Container
