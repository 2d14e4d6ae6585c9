-- A class with one parameter is improved by the dependency of its superclass.
{-# LANGUAGE FunctionalDependencies, FlexibleContexts #-}
class Yields a b | a -> b
class Yields Int b => Result b where result :: b
instance Yields Int Bool
instance Result Bool where result = True
answer () = result
