module Ambiguous where

-- Defining a name that the Prelude has is fine, and so is a signature for it.
reverse :: Int
reverse = 1

qualified = Ambiguous.reverse + length (Prelude.reverse "ab")

bare = reverse + 1
