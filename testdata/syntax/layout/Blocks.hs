module Blocks where

nested x = result
  where
    result = case x of
      Just y
        | y -> short
        | otherwise -> long
        where short = "y"
              long = "not y"
      Nothing -> let a = "no"; b = "thing"
                     c = a ++ b
                 in c

emptyBlocks = let in 'a' where
afterEmpty = True

class Marker a where
instance Marker Bool where
