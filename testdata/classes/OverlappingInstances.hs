-- args: --dialect haskell98
-- Haskell 98 refuses overlap where it is declared.
{-# LANGUAGE FlexibleInstances #-}
class Side a
instance Side (Bool, b)
instance Side (a, Char)
