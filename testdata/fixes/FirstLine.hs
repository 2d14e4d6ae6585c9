same :: Eq [a] => [a] -> Bool
same items = items == items
