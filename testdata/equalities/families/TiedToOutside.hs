{-# LANGUAGE Haskell2010 #-}
import GHC.Exts (toList)

-- `Item l ~ a` ties the list's type to the outer `a`, so `prepend` is not generalised over it.
twice :: a -> [a]
twice item = let prepend items = item : toList items in prepend [item]
