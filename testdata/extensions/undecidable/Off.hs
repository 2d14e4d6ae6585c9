{-# LANGUAGE FlexibleContexts #-}
class Size a
newtype Fix f = In (f (Fix f))
instance Size (f (Fix f)) => Size (Fix f)
