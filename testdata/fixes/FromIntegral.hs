mean :: [Double] -> Double
mean values = sum values / length values
