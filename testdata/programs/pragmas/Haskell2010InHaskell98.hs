-- args: --dialect haskell98
{-# LANGUAGE Haskell2010 #-}
data Never
previous (n + 1) = n
