import List (nub)
distinct xs = lenght (nub xs)
