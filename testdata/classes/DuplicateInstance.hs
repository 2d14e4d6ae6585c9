-- The first instance is kept, so its users get no second error.
data Coin = Heads | Tails deriving Eq
instance Eq Coin
same = Heads == Tails
