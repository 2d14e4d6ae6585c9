{-# LANGUAGE NoMonomorphismRestriction #-}
plus = (+)
(low, high) = (0, 9)
