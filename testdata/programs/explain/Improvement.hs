{-# LANGUAGE FunctionalDependencies #-}
-- > explain first
class Container c e | c -> e where
  element :: c -> e
instance Container Bool Char
first () = element True
