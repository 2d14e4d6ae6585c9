-- args: --dialect haskell98
class Bag a where holds :: Eq a => a -> [a] -> Bool
