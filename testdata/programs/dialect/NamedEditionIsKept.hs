{-# LANGUAGE Haskell2010 #-}
tagged x = map (, x)
