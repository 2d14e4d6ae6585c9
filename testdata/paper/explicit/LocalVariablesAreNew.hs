pairUp :: a -> (a, a)
pairUp x = (copy, copy)
  where copy :: a
        copy = x
