firstOr :: Maybe Int -> Int
firstOr xs = head xs
