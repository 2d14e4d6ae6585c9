{-# LANGUAGE ClosedClasses #-}
module Keys where
{-# CLOSED Key #-}
class Key a
instance Key Bool
