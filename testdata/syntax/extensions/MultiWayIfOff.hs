module MultiWayIfOff where

grade a b = if | a -> if | b -> "both"
                         | otherwise -> "first"
               | otherwise -> "not first"
