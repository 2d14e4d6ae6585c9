type Both a = (a, a)
instance Functor Both
