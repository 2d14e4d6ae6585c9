-- > explain half
-- > explain half --format json
-- > explain shown
-- > explain count
half = 1 / 2
shown x = x ++ show (2 ^ 3)
count = 0
total = count + length "abc"
