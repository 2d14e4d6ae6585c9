{-# LANGUAGE MonoLocalBinds #-}
-- The restriction leaves the type of `open` undecided, so a local function that uses it is not
-- generalised.
module RestrictedTopLevel where

open = 1
closed = 'c'

refused = let tag y = (open, y) in (tag 'a', tag True)
accepted = let tag y = (closed, y) in (tag 'a', tag True)
