{-# LANGUAGE TypeFamilies #-}
-- > prove 'Item [Int] ~ ?t'
-- > prove 'Show (Item (Item [Maybe Char]))'
-- > prove 'Item Bool ~ Int'
-- > kind --reduce 'Item (Maybe (Item [Bool]))'
type family Item c
type instance Item [a] = a
type instance Item (Maybe a) = a

first :: [a] -> Item [a]
first = head

same :: Item a ~ Item b => a -> b -> Item a -> Item b
same _ _ x = x
