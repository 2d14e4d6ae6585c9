{-# LANGUAGE TypeFamilies, MultiParamTypeClasses, FlexibleInstances #-}
-- > prove '(Holds c e, Eq e) => Eq (Item c)'
type family Item c
class Item c ~ e => Holds c e where first :: c -> e

item :: Holds c e => c -> Item c
item = first

type instance Item [a] = a
instance Holds [a] a where first = head

letter = first "abc"
