{-# LANGUAGE ImplicitParams #-}
unbound :: Int
unbound = ?width

mistyped :: (?width :: Bool) => Int
mistyped = ?width
