-- args: --dialect haskell98
class Convert a b where convert :: a -> b
