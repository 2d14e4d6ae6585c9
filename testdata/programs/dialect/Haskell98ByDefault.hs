{-# LANGUAGE Haskell98 #-}
size xs = length xs
