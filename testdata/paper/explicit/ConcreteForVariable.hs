start :: Num a => a
start = length ""
