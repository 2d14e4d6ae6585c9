-- args: --dialect modern
{-# LANGUAGE Haskell98 #-}
-- The edition brings its syntax, and the Prelude stays the dialect's.
previous (n + 1) = pure n
