-- args: --dialect haskell98
newtype Metres = Metres Double deriving (Eq, Show, Num)
