-- args: -XClassDefaults
{-# DEFAULT Char #-}
class Sample a where sample :: a
instance Sample Bool
