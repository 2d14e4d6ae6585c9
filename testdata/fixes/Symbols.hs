half :: Double
half = .5

total :: Int
total = 1 + 2 --> three

--| A comment that is read as an operator.
name :: String
name = "x"
