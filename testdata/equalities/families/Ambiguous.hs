{-# LANGUAGE TypeFamilies #-}
type family Item c

keep :: Item c -> Item c
keep x = x
