{-# LANGUAGE BangPatterns #-}
isZero :: Num a => a -> Bool
isZero !x = x == 0
