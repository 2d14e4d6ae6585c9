{-# LANGUAGE GADTs #-}
data Tag a where
  IsInt :: Tag Int
  IsBool :: Tag Bool

-- The error says what the match made known.
zero :: Tag a -> a
zero IsInt = 0
zero IsBool = 'n'

-- What one branch learns is of no use outside it.
leak :: Tag a -> a -> Int
leak tag x = (case tag of { IsInt -> x; IsBool -> 0 }) + x
