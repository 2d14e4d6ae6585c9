-- Without the extension the pragma is ignored.
{-# LANGUAGE FlexibleInstances #-}
{-# CLOSED Key #-}
class Key a where key :: a -> Int
instance Key (Maybe Bool) where key _ = 0
nothing = key Nothing
