-- The part that differs lies inside a synonym.
wrapped :: [String] -> [[String]]
wrapped rows = rows

-- No further argument would give this function the type that is needed.
flag :: Bool
flag = words

-- The argument is right in part.
origin :: Int
origin = fst (True, 0)

outer x = inner
  where
    inner :: a
    inner = x

braces = let { one = 1
               two = 2 } in one

answer known = if known then 42 else "unknown"
