-- A type with 65,536 leaves is printed shortened, and marked so.
huge x = d (d (d (d x)))
  where
    d y = p (p (p (p y)))
    p y = (y, y)
