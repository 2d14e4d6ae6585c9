data Suit = Hearts | Spades deriving Eq
data Card = Card Suit Int

best :: [Card] -> Card
best = maximum
