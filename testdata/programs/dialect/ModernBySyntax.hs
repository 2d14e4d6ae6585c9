valueOf key table
  | Just value <- lookup key table = value
  | otherwise = ""
