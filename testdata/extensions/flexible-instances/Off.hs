-- args: --dialect modern
-- TypeSynonymInstances allows a synonym, but not what this one stands for.
{-# LANGUAGE TypeSynonymInstances #-}
class Pretty a
type Count = Int
instance Pretty Count
instance Pretty String
