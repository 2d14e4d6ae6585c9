-- The only head that fits gives its types.
{-# LANGUAGE ClosedClasses, FlexibleInstances #-}
{-# CLOSED Key #-}
class Key a where key :: a -> Int
instance Key [Char] where key = length
instance Key (Maybe Bool) where key _ = 0
ofList xs = key (reverse xs)
nothing = key Nothing
either' x = key x
