-- args: -X FlexibleInstances
-- Matching `(a, a)` gives two substitutions for `a`, which must agree.
class Twin t where
  swapped :: t -> t
instance Twin (a, a) where
  swapped (x, y) = (y, x)

agree = swapped ('a', 'b')
disagree = swapped ('a', True)
