member :: a -> [a] -> Bool
member x = any (== x)
