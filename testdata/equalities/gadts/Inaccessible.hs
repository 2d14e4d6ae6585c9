{-# LANGUAGE GADTs #-}
data Tag a where
  IsInt :: Tag Int
  IsBool :: Tag Bool

-- GHC warns of the second branch, and accepts it.
describe :: Tag Int -> String
describe IsInt = "a number"
describe IsBool = "never"
