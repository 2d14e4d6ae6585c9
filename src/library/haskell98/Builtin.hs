module Builtin where

-- The checker knows these two by their home, and gives `EmptyRow` its kind.
data Row
data EmptyRow
