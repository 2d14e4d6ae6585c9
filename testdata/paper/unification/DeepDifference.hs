scores :: [(String, Maybe Int)]
scores = table
  where table = [("ann", Just True)]
