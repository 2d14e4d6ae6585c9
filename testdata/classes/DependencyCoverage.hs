-- The first result is not determined at all, and the second only through the context.
{-# LANGUAGE FunctionalDependencies, FlexibleInstances #-}
class Yields a b | a -> b
instance Yields Int [b]
instance Yields a b => Yields (Maybe a) [b]
