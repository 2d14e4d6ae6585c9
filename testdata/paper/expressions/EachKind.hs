lambda = \f (x, y) -> f y x
conditional c = if c then "yes" else "no"
cases m = case m of { Nothing -> []; Just x -> [x] }
sections xs = (map (+ 1) xs, map (2 ^) xs, map (`div` 2) xs)
ranges a b = ([a ..], [a, b ..], [a .. b], [a, b .. b])
comprehension xs = [(x, y) | Just x <- xs, let y = not x, y]
annotated x = (x :: Int, read "1" :: Double)
