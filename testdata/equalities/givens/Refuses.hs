{-# LANGUAGE TypeFamilies #-}
double :: a ~ Int => a -> a
double x = x + x

wrong = double True

unrelated :: a ~ [b] => a -> b
unrelated xs = xs
