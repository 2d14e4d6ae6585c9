size = 4
few xs = take size xs
share :: Double
share = 1 / size
