data Suit = Hearts | Spades
data Rank = Low | High deriving Eq

strongest = max Hearts Spades

shown = show High
