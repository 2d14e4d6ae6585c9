newtype Metres = Metres Double deriving (Eq, Show, Num)
