mean :: [Double] -> Double
mean values = sum values / length values

meanOfWholes :: [Int] -> Double
meanOfWholes counts = sum counts / length counts
