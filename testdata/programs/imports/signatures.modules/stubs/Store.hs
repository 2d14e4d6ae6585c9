{-# SIGNATURES #-}
module Store where
class Store key value | key -> value where
  fetch :: key -> value
instance Store Bool Char
