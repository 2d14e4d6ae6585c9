-- Lists, tuples and functions are ordinary applications of constructors.
first :: (,) a b -> a
first (x, _) = x

twice :: (->) a a -> (->) a a
twice f = f . f

none :: [] a
none = []

unit = ()
triple = (,,) 'x'
