-- Two instances may not give one argument two results.
{-# LANGUAGE FunctionalDependencies #-}
class Yields a b | a -> b
instance Yields Int Bool
instance Yields Int Char
