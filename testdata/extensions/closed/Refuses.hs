-- No head fits, so the error does not wait for a use.
-- > prove 'Key (a, b)'
{-# LANGUAGE ClosedClasses, FlexibleContexts #-}
{-# CLOSED Key #-}
class Key a where key :: a -> Int
instance Key Bool
instance Key Char
ofPair x = key (x, x)
