module Money where
newtype Cents = Cents Int deriving (Eq, Ord, Show)
