confused :: f a -> f
confused = undefined
