ping :: Eq a => a -> Bool
ping x = x == x || pong 'c'

pong :: Ord a => a -> Bool
pong x = x < x || ping x
