{-# LANGUAGE ScopedTypeVariables #-}
pairUp :: a -> (a, a)
pairUp x = (x :: a, x)
