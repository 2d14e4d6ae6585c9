module Builtin where

-- The checker knows these two by their home.
data Row
data EmptyRow :: Row
