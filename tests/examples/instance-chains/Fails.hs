-- args: --dialect modern -XInstanceChains -XFlexibleInstances
-- > prove 'Storable Bool'
class Storable a where store :: a -> String
{-# FAILS #-}
instance Storable (a -> b)
{-# ELSE #-}
instance Storable a where store _ = "bytes"

value = store True
function = store not
