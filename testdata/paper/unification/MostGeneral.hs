starling f g x = f x (g x)
choose c x y = if c then (x, y) else (y, x)
applyBoth f (x, y) = (f x, f y)
