{-# LANGUAGE NoImplicitPrelude #-}

-- Syntax needs no import, but names do.
numbers = [if b then 1 else 2 | b <- []]

flipped = not
