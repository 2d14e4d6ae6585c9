import Data.Array
-- The `sum` of Haskell 98 takes only lists.
total = sum (listArray (0 :: Int, 1) [1, 2 :: Int])
