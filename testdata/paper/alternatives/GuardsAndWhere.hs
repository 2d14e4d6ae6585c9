classify n
  | n < low = "low"
  | n > high = "high"
  | otherwise = "fine"
  where low = 1
        high = low * 10
