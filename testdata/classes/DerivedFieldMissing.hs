-- A field with no instance is one error, and the instance can still be used.
data Handler a = Handler a (Int -> Int) deriving Eq
same h = h == Handler 'x' id
