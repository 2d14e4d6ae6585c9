import qualified Data.Map as Map
counts xs = Map.fromListWith (+) [(x, 1 :: Int) | x <- xs]
