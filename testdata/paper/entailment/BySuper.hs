-- `Integral a` gives `Eq a` through `Real` and `Ord`.
isZero :: Integral a => a -> Bool
isZero n = n == 0
