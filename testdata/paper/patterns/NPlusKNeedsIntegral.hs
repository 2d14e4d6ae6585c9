before :: Double -> Double
before (n + 1) = n
