-- > explain member
-- > explain isEven
-- > explain '</>'
-- > explain table
-- > explain swap
-- > explain swop
-- > explain map
member x ys = [x] `elem` ys || x < x

isEven 0 = True
isEven n = isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)

(</>) :: Ord a => a -> [a] -> Bool
x </> ys = [x] == ys

table f xs = mapM line xs
  where line x = return (show (f x), width)
        width = 8

swap (x, y) = (y, x)
